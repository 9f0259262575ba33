# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-nonene
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eq. 2 with table 2. The authors give 0.2 % rms.]
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 413.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 593.35, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [446.558, 1.095966, -0.00051383]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.334605367, alpha_p_1_K: 0.00110592097213, drho_dT_kg_m3K: -0.797739068}
- {T_K: 358.15, p_MPa: 0.1, density_kg_m3: 675.904620877, alpha_p_1_K: 0.00126387709392, drho_dT_kg_m3K: -0.854260368}
- {T_K: 413.15, p_MPa: 0.1, density_kg_m3: 627.365964887, alpha_p_1_K: 0.00145175498668, drho_dT_kg_m3K: -0.910781668}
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
digest: sha256:be7e0acc946ddd22485ecd9653b9046c1ee86aaa9f2a71aed365f5e94c5f181b
