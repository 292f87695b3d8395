export { default } from '../registry/vite.config.ts'
