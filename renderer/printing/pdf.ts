/** A PDF as pictures of its pages. The reader is large, so it is loaded when it is first needed. */
export interface Pages {
  count: number;
  /** Width over height. */
  shape: number;
  draw(page: number, canvas: HTMLCanvasElement): Promise<void>;
  close(): void;
}

export async function readPdf(data: Uint8Array): Promise<Pages> {
  const [reader, worker] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    import('pdfjs-dist/legacy/build/pdf.worker.min.mjs?url'),
  ]);
  reader.GlobalWorkerOptions.workerSrc = worker.default;
  const task = reader.getDocument({ data });
  const pdf = await task.promise;
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  return {
    count: pdf.numPages,
    shape: width / height,
    async draw(number, canvas) {
      const page = await pdf.getPage(number);
      const viewport = page.getViewport({ scale: (canvas.clientWidth * Math.max(1.5, devicePixelRatio)) / width });
      Object.assign(canvas, { width: viewport.width, height: viewport.height });
      await page.render({ canvas, viewport }).promise;
    },
    close: () => void task.destroy(),
  };
}
