declare module 'virtual:manual' {
  const pages: import('./page.ts').HelpPage[];
  export default pages;
}
