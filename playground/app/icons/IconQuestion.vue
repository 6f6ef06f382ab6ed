<template>
  <svg viewBox="0 0 16 16">
    <path d="M5 5.5a3 3 0 1 1 3 3V11m0 2.5v.5" />
  </svg>
</template>
