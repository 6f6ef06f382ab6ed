<template>
  <svg viewBox="0 0 16 16">
    <path d="M3 3l10 10M13 3L3 13" />
  </svg>
</template>
