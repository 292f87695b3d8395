// @vitest-environment happy-dom
import './in-test-dom.ts'
