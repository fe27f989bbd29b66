export const SearchTab = () => null;
