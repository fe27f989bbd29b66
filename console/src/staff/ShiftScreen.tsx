export const ShiftScreen = () => null;
