# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexene
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eq. 2 with table 2. The authors give 0.05 % rms.]
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 503.83, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [445.384, 1.226253, -0.00068837]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.746097098, alpha_p_1_K: 0.00143122320561, drho_dT_kg_m3K: -0.9499688168}
- {T_K: 318.15, p_MPa: 0.1, density_kg_m3: 649.341681596, alpha_p_1_K: 0.00149477531523, drho_dT_kg_m3K: -0.9706199168}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627499594, alpha_p_1_K: 0.00156197299587, drho_dT_kg_m3K: -0.9912710168}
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
digest: sha256:67213cf548796302483855681f47a2ce9505f33daf25f3c948901521d06797b5
