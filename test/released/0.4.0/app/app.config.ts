export default defineAppConfig({ firstSize: LtrlSizes[0] })
