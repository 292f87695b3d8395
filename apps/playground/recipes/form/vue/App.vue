<script setup lang="ts">
import '@drawer/dom/theme.css'
import { Drawer, pushDrawer, type OpenChangeDetails } from '@drawer/vue'
import { ref } from 'vue'
import Discard from './Discard.vue'

const open = ref(false)
const note = ref('Book the night train')
const draft = ref('')

async function onOpenChange(next: boolean, { cancel }: OpenChangeDetails) {
  if (next) draft.value = note.value
  if (next || draft.value === note.value) return
  cancel()
  const question = pushDrawer(
    Discard,
    {},
    { direction: 'center', variant: 'dialog', handle: false },
  )
  if (await question.result) open.value = false
}

function save() {
  note.value = draft.value
  open.value = false
}
</script>

<template>
  <main>
    <p>{{ note }}</p>
    <Drawer.Root v-model:open="open" @open-change="onOpenChange">
      <Drawer.Trigger>Edit the note</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Overlay />
        <Drawer.Content>
          <Drawer.Handle />
          <Drawer.Header>
            <Drawer.Title>Edit the note</Drawer.Title>
          </Drawer.Header>
          <Drawer.Body>
            <form id="note" @submit.prevent="save">
              <label>
                Note
                <input required v-model="draft" />
              </label>
            </form>
          </Drawer.Body>
          <Drawer.Footer>
            <Drawer.Close>Cancel</Drawer.Close>
            <button form="note">Save</button>
          </Drawer.Footer>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
    <Drawer.Host />
  </main>
</template>
