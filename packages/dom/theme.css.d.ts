// Lets TypeScript accept the import in a project that declares no CSS modules.
export {}
