# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-octene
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
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 567.09, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [448.195, 1.11257, -0.00050484]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.677388674, alpha_p_1_K: 0.00119725786386, drho_dT_kg_m3K: -0.8460750608}
- {T_K: 338.15, p_MPa: 0.1, density_kg_m3: 676.446332546, alpha_p_1_K: 0.00130300634122, drho_dT_kg_m3K: -0.8814138608}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.978418418, alpha_p_1_K: 0.00142136951349, drho_dT_kg_m3K: -0.9167526608}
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
digest: sha256:4edaf83f13786de5f96f8eed02507a971516679e1b30a3b81584ef1833caa88a
