# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-decene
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
    values: [680.9554415773986, -53.86411424768917, -1.8850337875654448]
  c:
    unit: J/(kg K)
    values: [2399.40430500443, 272.3865693526002, 17.852664042228533, -8.520431962003707]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934522038, cp_J_kgK: 2153.39083166, alpha_p_1_K: 0.00105149589485,
  drho_dT_kg_m3K: -0.770677641116}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 680.955441577, cp_J_kgK: 2399.404305, alpha_p_1_K: 0.00121693525029,
  drho_dT_kg_m3K: -0.828678680734}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206293542, cp_J_kgK: 2681.12310644, alpha_p_1_K: 0.00141821944134,
  drho_dT_kg_m3K: -0.886679720351}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 4.797e-05, bias_pct: -1.405e-11, rms_pct: 5.301e-05, max_abs_pct: 8.287e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 8.662e-05, bias_pct: -5.446e-11, rms_pct: 0.0001044, max_abs_pct: 0.0001804,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 6.747e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.872e-05, score: 2.546,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 7.304e-05, score: 7.051,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 8.098e-05, score: 23.04,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 9.002e-05, score: 40.71,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 8.427e-05, score: 56.07,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001461, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001597, score: 5.288,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001676, score: 10.52,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001631, score: 15.26,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0001903, score: 27.58,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0001996, score: 41.06,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -7.635e-16
  scatter_pct: 5.301e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: 1.53e-14
  scatter_pct: 0.0001044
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
      a: [680.9554285902929, -53.86360091033848, -1.8850000494462562, -0.0007466626994139502]
      c: [2399.40430500443, 272.3865693526002, 17.852664042228533, -8.520431962003707]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [680.9555407632097, -53.86357062522096, -1.8859966181772903, -0.0007906937751701589, 0.001025226941683474]
      c: [2399.40430500443, 272.3865693526002, 17.852664042228533, -8.520431962003707]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [680.9554415773986, -53.86411424768917, -1.8850337875654448]
      c: [2399.4037885966477, 272.386765102652, 17.857275600254113, -8.520715781779685, -0.004754131487779854]
  rival_weights: [1, 0.02247595091474832, 3.0998025491728245]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [1.3716602897959898, -0.10574017977712404, -0.054218118492324816, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.4370181565434113, -0.05669435217791932, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.4182304178991145, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 24.374299427617423, 2.768829647850433, -1.790065951890033, -0.2992482787282165]
    - [0.0, 0.0, 0.0, 0.0, 17.115307036709858, 1.8951037678817901, 0.13218400927565327]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -11.030826321160529, -1.1900564546081838]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.004909263187050179]
digest: sha256:4350994790cd17f99a90eeba3f62573a7aaf783c4eda692ee9d243e7d648cc5f
