# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tetradecene
model: tait
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eqs. 7 and 8 with tables 2 and 3. The authors put the error at 100 MPa at 0.2-0.7 %.]
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 691.57, T_scale: -1.0, T_c: 691.57, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [453.077, 0.91353, -0.0002892]
  C: {unit: '1', values: 0.08665}
  b:
    unit: MPa
    values: [-91.736, 79.735, 0.556]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.278690721, alpha_p_1_K: 0.000901330732314, kappa_T_1_MPa: 0.000930166065729}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838387361, alpha_p_1_K: 0.00114066301128, kappa_T_1_MPa: 0.00233641532699}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 758.008672286, alpha_p_1_K: 0.000723126536651, kappa_T_1_MPa: 0.000830856763064}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 815.78973929, alpha_p_1_K: 0.000583246306779, kappa_T_1_MPa: 0.000479085560215}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 755.359464793, alpha_p_1_K: 0.000563373912625, kappa_T_1_MPa: 0.000713302452074}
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
digest: sha256:80c181c6ff2b6ac70fa4907fb0f67da7992b08671d0155a1e4809968ae44efe5
