# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: toluene
model: isobar
version: 1
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 373.15]
  p_MPa: [0.1, 0.1]
  by_column:
    cp_J_kgK:
      T_K: [298.15, 308.15]
      p_MPa: [0.1, 0.1]
constants: {T_ref: 328.15, T_scale: 45.0}
coefficients:
  a:
    unit: kg/m3
    values: [834.0035623388384, -42.8643845294088, -0.9365621028351026, -0.23998069978193975]
  c:
    unit: J/(kg K)
    values: [1797.0, 144.0]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 876.171365465, cp_J_kgK: 1653.0, alpha_p_1_K: 0.00105791588944, drho_dT_kg_m3K: -0.926915609402}
- {T_K: 328.15, p_MPa: 0.1, density_kg_m3: 834.003562339, alpha_p_1_K: 0.00114213166639, drho_dT_kg_m3K: -0.952541878431}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 789.962635007, alpha_p_1_K: 0.0012787510818, drho_dT_kg_m3K: -1.0101655741}
statistics:
  density_kg_m3: {points: 10, mean_abs_pct: 0.0002786, bias_pct: -5.853e-10, rms_pct: 0.0003421, max_abs_pct: 0.0006098,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 3, mean_abs_pct: 0.0, bias_pct: 0.0, rms_pct: 0.0, max_abs_pct: 0.0, form: 'polynomial, T^1'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0005702, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.000537, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0005947, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.000777, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.007953, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.001102, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 3.0e-05, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: null, role: rival}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 10
  files: [density.csv]
  digest: sha256:f211d2aa76177148d05a4771efc2db90578fbd0d2dc4e86b6af85131ebb51560
  u_pct: 0.02
  u_stated: true
  bias_pct: 4.49e-15
  scatter_pct: 0.0003421
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 3
  files: [cp.csv]
  digest: sha256:d03eadb1de2ea2d92b837aed948e44e03b335deb6156264e33d85e27f34cecdd
  u_pct: 0.5
  u_stated: true
  bias_pct: 0.0
  scatter_pct: 0.0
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
    constants: {T_ref: 328.15, T_scale: 45.0}
    coefficients:
      a: [834.0014619094932, -42.8647359048851, -0.9184940763665147, -0.23949474135905752, -0.017848247377185544]
      c: [1797.0, 144.0]
  - equation: isobar
    constants: {T_ref: 328.15, T_scale: 45.0}
    coefficients:
      a: [834.0035623388384, -42.8643845294088, -0.9365621028351026, -0.23998069978193975]
      c: [1797.0000000000002, 144.00000000000082, 1.0132450434519372e-12]
  rival_weights: [1, 10000.0]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.16681522527766296, -0.00857504821760123, -0.00022742101011188074, -4.385868328894791e-05, 0.0, 0.0]
    - [0.0, 0.019671486288888443, -0.0009076536163418005, -0.0021040335936661258, 0.0, 0.0]
    - [0.0, 0.0, 0.004065750325091638, -0.0008817423378034766, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.007176951308222438, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 9.001066947858174, 0.7764303125132651]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.921681170564678]
digest: sha256:8a77f9250b7957c13d609efb9b50d23a1d76125821fc341006fc96f3645beb06
