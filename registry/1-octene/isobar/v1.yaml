# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-octene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 338.15, T_scale: 35.0}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235801, -30.849499997143347, -0.6192135202131969]
  c:
    unit: J/(kg K)
    values: [2290.8491062838784, 128.28082516621353, 4.41575130299268, 1.114098637977149, 0.47024642291208335]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, cp_J_kgK: 2166.34018021, alpha_p_1_K: 0.00119719583236,
  drho_dT_kg_m3K: -0.846030655906}
- {T_K: 338.15, p_MPa: 0.1, density_kg_m3: 676.446627224, cp_J_kgK: 2290.84910628, alpha_p_1_K: 0.00130300640163,
  drho_dT_kg_m3K: -0.881414285633}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, cp_J_kgK: 2425.13002781, alpha_p_1_K: 0.00142144079026,
  drho_dT_kg_m3K: -0.916797915359}
statistics:
  density_kg_m3: {points: 8, mean_abs_pct: 2.149e-05, bias_pct: -3.934e-12, rms_pct: 2.735e-05, max_abs_pct: 5.272e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 8, mean_abs_pct: 2.841e-05, bias_pct: -5.81e-12, rms_pct: 3.525e-05, max_abs_pct: 6.497e-05,
    form: 'polynomial, T^4'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.956e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 7.948e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001581, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0002708, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0004291, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.04866, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001307, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0005736, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.007746, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.02139, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.001476, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1139, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: -1.935e-13
  scatter_pct: 2.735e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 4.021e-13
  scatter_pct: 3.525e-05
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
    constants: {T_ref: 338.15, T_scale: 35.0}
    coefficients:
      a: [676.4466250083235, -30.849351953075768, -0.6192083529914958, -0.00019606466356594194]
  - equation: isobar
    constants: {T_ref: 338.15, T_scale: 35.0}
    coefficients:
      c: [2290.8491220850688, 128.282588222047, 4.415617715740144, 1.106780055806155, 0.4703745084179985, 0.0056638895554478935]
  covariance_factors:
    density_kg_m3:
    - [-1.3528932644995013, 0.06169889248391175, 0.0012384585160494202, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.11829650994053878, 0.005401546937754996, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.00028910088098126394, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -22.919653915531292, -1.2821823294905073, 0.048420565074535814, -0.01113692395928173, -0.07629509722510369]
    - [0.0, 0.0, 0.0, 0.0, -2.4939661478124395, -0.23685556232057228, 0.9997834728178115, 0.14863262536241068]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -3.9213147855414854, 0.010856168089319503, 3.525494991978854]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.5222536326522642, 0.12136075714108807]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.9044287821885497]
digest: sha256:a9f2cd908eac93a3ce366726947fc82024825601bc3e8ac372c64c55219cae96
