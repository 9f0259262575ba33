# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.1250-0.1250
version: 3
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [709.1440718739527, -19.714493540702723, -0.09536830132365581, -0.029905448361312696]
  c:
    unit: J/(kg K)
    values: [2237.4162560498257, 96.21176500958815, 3.2365941801785207, -0.37700736795652195]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 728.793102562, cp_J_kgK: 2144.81809259, alpha_p_1_K: 0.00107649060971,
  drho_dT_kg_m3K: -0.784538931326}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 709.144071874, cp_J_kgK: 2237.41625605, alpha_p_1_K: 0.00111201626426,
  drho_dT_kg_m3K: -0.788579741628}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 689.304304584, cp_J_kgK: 2336.48760787, alpha_p_1_K: 0.00116029720723,
  drho_dT_kg_m3K: -0.799797859537}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.246e-06, bias_pct: -1.302e-14, rms_pct: 1.553e-06, max_abs_pct: 2.721e-06,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0001911, bias_pct: -2.152e-10, rms_pct: 0.0002074, max_abs_pct: 0.0003073,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.659e-06, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.528e-06, score: 31.73,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.001774, score: 64.17,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.008201, score: 80.0,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0006223, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001379, score: 9.598,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.007097, score: 22.07, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.08698, score: 49.6, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:1432785cb35c2449f55255ce56e32da319d012365e8c1629b8fecf73a0d9c0c4
  u_pct: 0.1
  u_stated: false
  bias_pct: -9.565e-16
  scatter_pct: 1.553e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:29b9e1078e3c2a6dde02703bc8c3c1ae8cb6ca0295c9c86f282c95dbd9103560
  u_pct: 1.0
  u_stated: false
  bias_pct: 5.275e-15
  scatter_pct: 0.0002074
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.125, source: mean of the rows}
  x_n-octane: {value: 0.125, source: mean of the rows}
  x_n-decane: {value: 0.75, source: mean of the rows}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [709.1440611326342, -19.714494297884407, -0.09527830986542957, -0.029904511103442333, -8.28890480091067e-05]
      c: [2237.4162560498257, 96.21176500958815, 3.2365941801785207, -0.37700736795652195]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [709.1440718739527, -19.714493540702723, -0.09536830132365581, -0.029905448361312696]
      c: [2237.4225579842787, 96.21107943984346, 3.18376241323947, -0.37615913835242476, 0.04867279736897497]
  rival_weights: [13.570314405461408, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.7105960621773132, -0.01975434998891342, -0.006311350432627182, 0.00014320724023781628, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.2787410032343697, -0.00776137265350885, -3.789705916699092e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.09708312346455333, -0.0027047969754955053, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0003017888687180283, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.420016914776095, 0.964149649732241, -0.16410665427376947, -0.01216872111961797]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 8.794553007895823, 0.3766494772421004, 0.012643612121555486]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0683544745563647, 0.13101143244865718]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.03423146956309265]
digest: sha256:e0647e06ae95d095ce82881fcbb390cd0b50ec5fd3cd0dfd1bdd682a54c7f3fe
