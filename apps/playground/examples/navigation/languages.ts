export const folders = ['inbox', 'star', 'send', 'file', 'archive'] as const

export type Folder = (typeof folders)[number]

export const languages = {
  en: {
    code: 'en',
    dir: 'ltr',
    name: 'English',
    menu: 'Menu',
    hint: 'Swipe in from the edge to open the menu.',
    folders: {
      inbox: 'Inbox',
      star: 'Starred',
      send: 'Sent',
      file: 'Drafts',
      archive: 'Archive',
    },
  },
  ar: {
    code: 'ar',
    dir: 'rtl',
    name: 'العربية',
    menu: 'القائمة',
    hint: 'اسحب من الحافة لفتح القائمة.',
    folders: {
      inbox: 'الوارد',
      star: 'المميزة',
      send: 'المرسلة',
      file: 'المسودات',
      archive: 'الأرشيف',
    },
  },
}
