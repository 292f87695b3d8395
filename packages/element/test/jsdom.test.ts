// @vitest-environment jsdom
import './in-test-dom.ts'
