# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-dodecene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published, estimated]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [702.8328158278854, -49.44041439686966, -1.1697068830796984]
  c:
    unit: J/(kg K)
    values: [2405.6333950082567, 273.0914664417322, 17.89588727616837, -8.540434770951306]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, cp_J_kgK: 2158.97825061, alpha_p_1_K: 0.000964754865894,
  drho_dT_kg_m3K: -0.724630778934}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 702.832815828, cp_J_kgK: 2405.63339501, alpha_p_1_K: 0.00108222288832,
  drho_dT_kg_m3K: -0.760621759952}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, cp_J_kgK: 2688.08031396, alpha_p_1_K: 0.00122138151222,
  drho_dT_kg_m3K: -0.79661274097}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 3.616e-05, bias_pct: -8.704e-12, rms_pct: 4.197e-05, max_abs_pct: 7.795e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 7.051e-05, bias_pct: 8.146e-11, rms_pct: 9.023e-05, max_abs_pct: 0.0001659,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.353e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 5.912e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 6.769e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 7.352e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001117, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0001058, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001313, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001442, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001808, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001944, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0002663, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0008134, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 1.025e-13
  scatter_pct: 4.197e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.222e-10
  scatter_pct: 9.023e-05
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
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [702.8328281175135, -49.44096142484103, -1.1697388203095167, 0.0007957552601491109]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      c: [2405.63357892671, 273.09139672553243, 17.894244872361977, -8.540333689067268, 0.0016931809544198824]
  covariance_factors:
    density_kg_m3:
    - [-1.4056656397024492, 0.09887987525904034, 0.002339504228367439, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.2281598045061554, 0.016083404203530285, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.00029047589214670845, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -72.16900206744525, -8.1934787978498, -0.536957291693767, 0.25620746843708364]
    - [0.0, 0.0, 0.0, 0.0, -11.725238520993964, -1.2909006956518005, -0.08973559001323454]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0065954813333472155, 0.0030434630303961844]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011726515410802597]
digest: sha256:35c3680129a79f1d39ff1fbc65c05b70071524d519efc3ace9ae0b0ab45ad48c
