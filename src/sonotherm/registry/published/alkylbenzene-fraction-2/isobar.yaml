# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-2
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: ['Eq. 2 with table 2, as printed. The authors give 0.07 % as its largest deviation.']
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 273.15, T_scale: 1.0, rho_273: 858.5}
coefficients:
  a:
    unit: kg/m3
    values: [858.642, -0.74074, -1.26338e-05]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 858.642, alpha_p_1_K: 0.00086268782566, drho_dT_kg_m3K: -0.74074, alpha_273_1_K: 0.000862830518346}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 784.441662, alpha_p_1_K: 0.000947510561977, drho_dT_kg_m3K: -0.74326676,
  alpha_273_1_K: 0.000865773744904}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 709.988648, alpha_p_1_K: 0.0010504302035, drho_dT_kg_m3K: -0.74579352,
  alpha_273_1_K: 0.000868716971462}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Abdullaev et al., on the density of narrow alkylbenzene fractions', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:14b4efb6f5f09588f0200974a20bca0aa3532877584b95d2f0229ac89326ef11
