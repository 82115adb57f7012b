/* The parts of Microsoft's complex numbers that NumPy calls while it loads. */
typedef struct { float re, im; } single;
typedef struct { double re, im; } pair;

float our_crealf(single z) { return z.re; }
float our_cimagf(single z) { return z.im; }
double our_creal(pair z) { return z.re; }
double our_cimag(pair z) { return z.im; }
double our_creall(pair z) { return z.re; }
double our_cimagl(pair z) { return z.im; }
