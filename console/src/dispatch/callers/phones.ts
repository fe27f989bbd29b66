/** A Turkish number as it is read aloud: "0532 123 45 67". Any other stays as it is. */
export const formatPhone = (phone: string) => phone.replace(/^\+90(\d{3})(\d{3})(\d\d)(\d\d)$/, '0$1 $2 $3 $4');
