declare module 'virtual:api-docs' {
  const api: Record<string, import('./api').ApiEntry>;
  export default api;
}
