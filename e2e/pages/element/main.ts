import '@drawer/element'
