<template>
  <svg viewBox="0 0 16 16">
    <path d="M3 13l1-4 7-7 3 3-7 7z" />
  </svg>
</template>
