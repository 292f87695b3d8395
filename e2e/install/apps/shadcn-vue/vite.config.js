import tailwind from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'

export default { plugins: [tailwind(), vue()], resolve: { alias: { '@': `${import.meta.dirname}/src` } } }
