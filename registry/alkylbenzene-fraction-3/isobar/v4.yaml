# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: alkylbenzene-fraction-3
model: isobar
version: 4
software: sonotherm 0.2.0
origins: [measured]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
coefficients:
  a:
    unit: kg/m3
    values: [804.1861565776601, -65.87332824421073, 0.21990979837004343]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 870.27939462, alpha_p_1_K: 0.00076197538688, drho_dT_kg_m3K: -0.66313147841,
  alpha_273_1_K: 0.000761957346213}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 804.186156578, alpha_p_1_K: 0.00081913034321, drho_dT_kg_m3K: -0.658733282442,
  alpha_273_1_K: 0.000756903691189}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 738.532738132, alpha_p_1_K: 0.000885993338806, drho_dT_kg_m3K: -0.654335086475,
  alpha_273_1_K: 0.000751850036165}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.006557, bias_pct: -1.53e-06, rms_pct: 0.008183, max_abs_pct: 0.01415,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.01197, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.01644, score: 4.237,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.01421, score: 5.732,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.011, score: 6.011,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.01373, score: 28.86,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.01933, score: 66.59,
  role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:2558eebf10372cdde67464ba6f6ef6c4f7e6bfce59601f4c7b1a754594a89ec6
  u_pct: 0.03121
  u_stated: true
  bias_pct: -1.195e-06
  scatter_pct: 0.008183
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
    coefficients:
      a: [804.2777978531262, -65.87332327580437]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
    coefficients:
      a: [804.1861568236369, -65.90909290349822, 0.21990857013723314, 0.048491037365506855]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 870.3}
    coefficients:
      a: [804.2463907836883, -65.9090906031683, -0.2932386583819282, 0.04848388701471545, 0.49976183626764525]
  rival_weights: [0.09798255319309215, 7.576613826608862, 0.04036348107518477]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.5257325250415015, 0.01548603487874093, -0.9692446618144306]
    - [0.0, 0.7968402815084525, -0.08612494853092034]
    - [0.0, 0.0, -0.5296042391727779]
digest: sha256:36d2d2ab050aad44f03811aa476a7c63b1a0febc403458f169f5fe45df051de2
