// A file of its own, because the content security policy allows no inline script.
SwaggerUIBundle({
  url: 'openapi.json',
  dom_id: '#reference',
  deepLinking: true,
  filter: true,
  defaultModelRendering: 'model',
  // Only for reading: a request tried out here would be a real call on a real board.
  supportedSubmitMethods: [],
});
