# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexadecane
model: tait
version: published
software: sonotherm 0.1.0
origins: [published]
notes: ['Eqs. 4 and 5, with B read as a quadratic in Tc/T. The authors give 0.1 % on average.', The paper prints
    no rho0. This one is a cubic through the VDI PPDS correlation in `chemicals`.]
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 140.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 722.0, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [722.6063, -45.00943, -1.57624, -0.1451155]
  C: {unit: '1', values: 0.08744}
  b:
    unit: MPa
    values: [-74.212, 59.807, 5.665]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 766.1846055, alpha_p_1_K: 0.000849208807791, kappa_T_1_MPa: 0.000870383370209}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 675.8755145, alpha_p_1_K: 0.00110619497816, kappa_T_1_MPa: 0.00211629025527}
- {T_K: 368.15, p_MPa: 70.05, density_kg_m3: 771.932169204, alpha_p_1_K: 0.000632541855115, kappa_T_1_MPa: 0.000692340802397}
- {T_K: 303.15, p_MPa: 140.0, density_kg_m3: 829.455466433, alpha_p_1_K: 0.000475252531525, kappa_T_1_MPa: 0.000393826498913}
- {T_K: 433.15, p_MPa: 140.0, density_kg_m3: 776.219054131, alpha_p_1_K: 0.000537991127836, kappa_T_1_MPa: 0.000554150078947}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Khasanshin, Shchamialiou and Poddubskij, abstract on liquid n-hexadecane (in Russian)', origin: published,
  property: density_kg_m3}
- {source: 'chemicals, VDI PPDS saturated liquid density', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:813eff12ead59d8aa8260a5c8d6b1493488b2e1717f2e1fbb64d22f105109d9f
