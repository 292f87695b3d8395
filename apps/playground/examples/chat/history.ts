export const history = [
  { mine: false, text: 'Hello! What can we fix for you?' },
  { mine: true, text: 'My back wheel ticks when I pedal.' },
  {
    mine: false,
    text: 'Once a turn of the wheel, or once a turn of the pedals?',
  },
  { mine: true, text: 'The wheel, I think.' },
  { mine: false, text: 'That sounds like a loose spoke.' },
  { mine: true, text: 'Is it safe to ride?' },
  { mine: false, text: 'Gently, and not far. Could you bring it in?' },
  { mine: true, text: 'Tomorrow morning?' },
  { mine: false, text: 'We open at eight. It should be ready by lunch.' },
]
