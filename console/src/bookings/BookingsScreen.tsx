export const BookingsScreen = () => null;
