<template>
  <svg viewBox="0 0 16 16">
    <path d="M2.5 8.5l4 4 7-9" />
  </svg>
</template>
