# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [published]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [692.7396178521573, -51.68067144097387, -1.558077848950766]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862211444, alpha_p_1_K: 0.00100576713223, drho_dT_kg_m3K: -0.747146396047}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 692.739617852, alpha_p_1_K: 0.00114774329697, drho_dT_kg_m3K: -0.795087252938}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.500868562, alpha_p_1_K: 0.00131825952281, drho_dT_kg_m3K: -0.843028109829}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.339e-05, bias_pct: -3.715e-12, rms_pct: 2.724e-05, max_abs_pct: 4.914e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.466e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 3.765e-05, score: 4.349,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 4.103e-05, score: 9.549,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.212e-05, score: 23.38,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 4.806e-05, score: 32.57,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 4.653e-05, score: 58.09,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: -6.446e-15
  scatter_pct: 2.724e-05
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
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [692.739620527273, -51.680783633066696, -1.55808479950073, 0.00016319331285257976]
  rival_weights: [3.645263686760661]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.7123900156656308, -0.04795923554325322, -0.10221992465272806]
    - [0.0, 0.4446490868358959, -0.053546579865660325]
    - [0.0, 0.0, -0.41735908739115124]
digest: sha256:90a328bada6f5d886e603a1fafcb1b82e3d989cf953588476034b291890e936a
