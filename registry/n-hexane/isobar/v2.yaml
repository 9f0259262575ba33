# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane
model: isobar
version: 2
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
    values: [645.6801844222424, -23.131853313917656, -0.5283594758868898, -0.06125829086085286]
  c:
    unit: J/(kg K)
    values: [2315.0934482346443, 108.75655558389226, 5.7890394895803245, -0.29188277203476387]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 668.344936551, cp_J_kgK: 2212.41781491, alpha_p_1_K: 0.00133218091542,
  drho_dT_kg_m3K: -0.890356369389}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 645.680184422, cp_J_kgK: 2315.09344823, alpha_p_1_K: 0.00143302234586,
  drho_dT_kg_m3K: -0.925274132557}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 621.958713342, cp_J_kgK: 2429.34716054, alpha_p_1_K: 0.00156745755726,
  drho_dT_kg_m3K: -0.974893885531}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 6.973e-05, bias_pct: -2.844e-11, rms_pct: 7.542e-05, max_abs_pct: 0.0001059,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0002153, bias_pct: -2.749e-10, rms_pct: 0.0002345, max_abs_pct: 0.0003521,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0002263, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.0e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003996, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.04923, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0007034, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001999, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00532, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1498, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:35cdf56836741ef0061c49147d5c89bc82bec94e49d9503f1ee4c2bea2c7c267
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.597e-15
  scatter_pct: 7.542e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9b0f940cb046eb077f2fb7003cbdd7beb9399549ab9cbf54f2b9d385dcaf5701
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.002e-14
  scatter_pct: 0.0002345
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
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [645.6795193339673, -23.131913769616446, -0.5227880422379566, -0.06118345345772343, -0.005131491131741274]
      c: [2315.0934482346443, 108.75655558389226, 5.7890394895803245, -0.29188277203476387]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [645.6801844222424, -23.131853313917656, -0.5283594758868898, -0.06125829086085286]
      c: [2315.1007873086987, 108.75568275629382, 5.727490018623686, -0.2908025654146176, 0.05671149869453529]
  rival_weights: [1, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6456812318422196, -0.02313193499175115, -0.0005309522497208509, -6.10722657264774e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.040474371451497994, -0.0014441390350764948, -0.00029044631307377044, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0018975009084316564, -0.0003314820435967947, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0035649190338152724, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 23.150938116151497, 1.0875675416178736, 0.05788145280692858, -0.0029196663615896155]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 1.4473439818807627, 0.06774867421439966, 0.0027245357888677595]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.021266562983539714, 0.00482923967817438]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.03987393995894465]
digest: sha256:7894aa4d386fa2678f9ec5419e967a6bdae99e9b851764324f74aa22ee4bba77
