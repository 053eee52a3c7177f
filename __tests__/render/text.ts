/** Returns a summary without its tags, as a reader sees it. Escapes such as `&lt;` stay. */
export const withoutTags = (summary) => summary.replaceAll('<br>', '\n').replace(/<[^>]*>/g, '')
