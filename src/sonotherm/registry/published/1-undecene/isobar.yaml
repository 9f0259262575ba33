# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-undecene
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eq. 2 with table 2. The authors give 0.1 % rms.]
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 638.17, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [451.167, 0.994206, -0.00036871]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862473509, alpha_p_1_K: 0.00100577910211, drho_dT_kg_m3K: -0.7471555516}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 692.739562905, alpha_p_1_K: 0.00114774425221, drho_dT_kg_m3K: -0.7950878516}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.501052801, alpha_p_1_K: 0.00131824669859, drho_dT_kg_m3K: -0.8430201516}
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
digest: sha256:b87d70752adc967730301a42f306c9b40479566d20b6c2860e7b333c330cd2ef
