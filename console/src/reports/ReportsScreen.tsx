export const ReportsScreen = () => null;
