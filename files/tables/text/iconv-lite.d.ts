declare module 'iconv-lite/encodings/sbcs-data-generated.js' {
  const pages: Record<string, { chars?: string }>;
  export default pages;
}
