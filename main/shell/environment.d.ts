interface ImportMeta {
  /** Filled in by the build. `DEV` is true under `npm run dev`. */
  readonly env: { readonly DEV: boolean };
}
