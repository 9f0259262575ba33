# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-pentadecene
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
    values: [724.1350853379221, -46.27349999001869, -0.9104075923625401]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.498177736, alpha_p_1_K: 0.000888744740833, drho_dT_kg_m3K: -0.683887458543}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 724.135085338, alpha_p_1_K: 0.000983103863161, drho_dT_kg_m3K: -0.711899999846}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.951177756, alpha_p_1_K: 0.00109300724404, drho_dT_kg_m3K: -0.73991254115}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.825e-05, bias_pct: -4.778e-12, rms_pct: 3.093e-05, max_abs_pct: 5.422e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.936e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.327e-05, score: 4.687,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 4.167e-05, score: 6.431,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.688e-05, score: 13.61,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 5.28e-05, score: 40.86,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 6.155e-05, score: 53.15,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 3.867e-15
  scatter_pct: 3.093e-05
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
      a: [724.1350847663931, -46.27347196684109, -0.9104061069537326, -4.076468872072937e-05]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [724.1349560548736, -46.27349999419487, -0.9092624234042331, -8.445620061281437e-09, -0.001176649585022788]
  rival_weights: [82.45808930231384, 0.035291001293403707]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [1.4586727064258311, -0.09083856162742283, -0.05568775227398102]
    - [0.0, 0.4649887967010292, -0.04875022242172857]
    - [0.0, 0.0, -0.44684835868349226]
digest: sha256:0f84fe8f1de852a79b11788927235e9ddf6219ea5f4ea1aba82eff5523bc7525
