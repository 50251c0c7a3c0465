extends: karaoke
font: Oswald
fontSize: 80
case: upper
accentColor: '#ff5a1f'
wordsPerPage: 4
entrance: slide-up
wordStyles:
  - { text: free, color: '#3dfc7b' }
