export const MONTSERRAT = '"Montserrat Variable", sans-serif';
export const INTER = '"Inter Variable", sans-serif';
export const POPPINS = 'Poppins, "Montserrat Variable", sans-serif';
