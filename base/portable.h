// Transcendental functions that give the same bits on every processor. libm's do not (they differ
// with and without FMA), so nothing on a run's path may call them. sqrt, fabs, floor, round and
// ldexp are exact everywhere and need no stand-in.
#pragma once

#define PI 3.14159265358979323846
#define EULER 2.71828182845904523536

double portable_sin(double x);
double portable_cos(double x);
double portable_asin(double x);
double portable_acos(double x);
double portable_atan2(double y, double x);
double portable_exp(double x);
double portable_log(double x);
double portable_pow(double x, double y);
double portable_tan(double x);
double portable_sinh(double x);
double portable_cosh(double x);
double portable_tanh(double x);
double portable_log2(double x);
double portable_log10(double x);

static inline double degrees(double radians) { return radians * 180 / PI; }
