# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-decene
model: tait
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eqs. 7 and 8 with tables 2 and 3. The authors put the error at 100 MPa at 0.05-0.5 %.]
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 616.89, T_scale: -1.0, T_c: 616.89, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [447.229, 1.050604, -0.0004461]
  C: {unit: '1', values: 0.08806}
  b:
    unit: MPa
    values: [-84.327, 73.448, 2.814]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934632412, alpha_p_1_K: 0.00105150601148, kappa_T_1_MPa: 0.00114531095857}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206470052, alpha_p_1_K: 0.0014182053681, kappa_T_1_MPa: 0.00337588822921}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 727.520010123, alpha_p_1_K: 0.000824767214756, kappa_T_1_MPa: 0.0009729515548}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 790.924643867, alpha_p_1_K: 0.000653480612631, kappa_T_1_MPa: 0.000537523180327}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 725.867727624, alpha_p_1_K: 0.000585747553793, kappa_T_1_MPa: 0.000811510064486}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Khasanshin and Poddubskij, on the density of liquid 1-alkenes (in Russian)', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:a02aa26f3f055724bb8ead20ee46344a5fa4e6e2bb4561aa8d673d2be3121f39
