# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [645.6801844222424, -23.131853313917706, -0.5283594758868949, -0.06125829086080025]
  c:
    unit: J/(kg K)
    values: [2315.0934482346465, 108.7565555838932, 5.789039489580969, -0.2918827720354595]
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
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0002153, bias_pct: -2.75e-10, rms_pct: 0.0002345, max_abs_pct: 0.0003521,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0004896, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.894e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.005886, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.05427, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.001503, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.007811, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0007032, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1652, role: rejected}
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
  bias_pct: -1.029e-13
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
      a: [645.6795193339658, -23.131913769616546, -0.5227880422325482, -0.06118345345778601, -0.005131491134943118]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2315.100787307668, 108.75568275622648, 5.72749002151746, -0.2908025653466719, 0.05671149681909816]
  covariance_factors:
    density_kg_m3:
    - [-0.6480732848794706, 0.02338897947642182, 0.0064387505317683915, -0.0003630372223716588, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.15394991723658338, -0.0005068662589329498, 0.15494823806065428, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.090389911925714, 0.005623724026815782, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.07410338731537451, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -23.236843008731228, -1.0996161504319273, 0.15475418490968446, 0.02279612987005114]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -5.523398223153305, 0.02361477780432541, 5.560380913600656]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.2537665585840445, -0.2629167189410573]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6624013281070322]
digest: sha256:477d10e62e208e600033f470ae5865dde15bd67130121e1c926d1e87af7a782c
