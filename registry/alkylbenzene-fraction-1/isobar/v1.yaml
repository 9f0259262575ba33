# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-1
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [measured]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
coefficients:
  a:
    unit: kg/m3
    values: [821.8445519999229, -73.01323026586]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 894.857782266, alpha_p_1_K: 0.000815919934014, drho_dT_kg_m3K: -0.730132302659,
  alpha_273_1_K: 0.000816155044331}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 821.844552, alpha_p_1_K: 0.00088840681718, drho_dT_kg_m3K: -0.730132302659,
  alpha_273_1_K: 0.000816155044331}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 748.831321734, alpha_p_1_K: 0.000975029063912, drho_dT_kg_m3K: -0.730132302659,
  alpha_273_1_K: 0.000816155044331}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.02678, bias_pct: -2.622e-05, rms_pct: 0.03013, max_abs_pct: 0.05017,
    form: 'polynomial, T^1'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.01823, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.03881, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.04016, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.04381, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.05915, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.1149, role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:09bb4dd5a0fa4b2aebfc5245d2379de85bdf0a9e0f4789fe2f1c16cc8e74a476
  u_pct: 0.03057
  u_stated: true
  bias_pct: -2.168e-05
  scatter_pct: 0.03013
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.8675324675323, -73.01333333333332, -0.055411255411186744]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.6993450446901, -73.01331569147814, 0.34850416602111073]
  covariance_factors:
    density_kg_m3:
    - [-0.27376282233735827, 0.021017721277233607]
    - [0.0, -0.17990334552538195]
digest: sha256:1782348a8152c08434bce8861606ecfd56c8f964f8bfcb12daa85e0e2416011c
