declare module '*.md' {
  /** Turned into HTML by the build. */
  const html: string;
  export default html;
}
