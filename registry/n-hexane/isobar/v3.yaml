# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane
model: isobar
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
    values: [645.6795193339673, -23.131913769616446, -0.5227880422379566, -0.06118345345772343, -0.005131491131741274]
  c:
    unit: J/(kg K)
    values: [2315.0934482346443, 108.75655558389226, 5.7890394895803245, -0.29188277203476387]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 668.344697024, cp_J_kgK: 2212.41781491, alpha_p_1_K: 0.00133161000185,
  drho_dT_kg_m3K: -0.889974483239}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 645.679519334, cp_J_kgK: 2315.09344823, alpha_p_1_K: 0.0014330275672,
  drho_dT_kg_m3K: -0.925276550785}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 621.958502578, cp_J_kgK: 2429.34716054, alpha_p_1_K: 0.00156805099234,
  drho_dT_kg_m3K: -0.97526264716}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 2.294e-06, bias_pct: -4.073e-14, rms_pct: 2.788e-06, max_abs_pct: 4.333e-06,
    form: 'polynomial, T^4'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0002153, bias_pct: -2.749e-10, rms_pct: 0.0002345, max_abs_pct: 0.0003521,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 1.673e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0002263, score: 3.573,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003996, score: 30.89,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.04923, score: 58.48,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0007034, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001999, score: 12.58,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00532, score: 17.14, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1498, score: 54.65, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:35cdf56836741ef0061c49147d5c89bc82bec94e49d9503f1ee4c2bea2c7c267
  u_pct: 0.1
  u_stated: false
  bias_pct: -1.861e-15
  scatter_pct: 2.788e-06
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
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [645.6801844222424, -23.13185331391778, -0.5283594758868841, -0.06125829086079646]
      c: [2315.0934482346443, 108.75655558389226, 5.7890394895803245, -0.29188277203476387]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [645.679519921875, -23.13208111979157, -0.5227929687501371, -0.06044921875033034, -0.0051269531248673015,
        -0.0005696614581595064]
      c: [2315.0934482346443, 108.75655558389226, 5.7890394895803245, -0.29188277203476387]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [645.6795193339673, -23.131913769616446, -0.5227880422379566, -0.06118345345772343, -0.005131491131741274]
      c: [2315.1007873086987, 108.75568275629382, 5.727490018623686, -0.2908025654146176, 0.05671149869453529]
  rival_weights: [0.1435201372567366, 2.1439870061805233, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.6470017536568884, 0.023179435222925707, 0.0061852361321184275, -0.00014217449774462014, -1.5881813574724008e-07,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.2537965108228847, -0.009091685397154693, -0.0002102214844376854, -2.385572243986285e-05, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.08843050547725813, -0.0031770235081348868, -0.00011240904374394038, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0008158866697659255, -0.00021295907400778317, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0017872021859627262, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 23.19840924630107, 1.0898359381201794, -0.1456472217756858, -0.012423825293468834]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 9.099896536667773, 0.4263375834945149, 0.022638705877830522]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.1785155113314247, 0.14827277014339105]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.04006792075173956]
digest: sha256:b45f71903589bf79c3cbebaf86d734aab56d9eb5cad3183b7fed53e0dba8fa9b
