# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-decane
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [283.15, 383.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 50.0}
coefficients:
  a:
    unit: kg/m3
    values: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
      -0.0045144582202985796]
  c:
    unit: J/(kg K)
    values: [2328.040899239428, 200.5965693892476, 8.195994585895566, -2.321594793850934, 0.31179798570694306, -0.02506289019249578,
      0.06128574274297874]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 738.182803429, cp_J_kgK: 2138.36006585, alpha_p_1_K: 0.00105398491343,
  drho_dT_kg_m3K: -0.778033538171}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 699.257077626, cp_J_kgK: 2328.04089924, alpha_p_1_K: 0.00112071184705,
  drho_dT_kg_m3K: -0.783665691031}
- {T_K: 383.15, p_MPa: 0.1, density_kg_m3: 659.334201473, cp_J_kgK: 2534.85988926, alpha_p_1_K: 0.00124152663388,
  drho_dT_kg_m3K: -0.818580971758}
statistics:
  density_kg_m3: {points: 11, mean_abs_pct: 1.153e-06, bias_pct: -7.795e-15, rms_pct: 1.58e-06, max_abs_pct: 3.2e-06,
    form: 'polynomial, T^5'}
  cp_J_kgK: {points: 11, mean_abs_pct: 2.065e-05, bias_pct: -3.843e-12, rms_pct: 2.771e-05, max_abs_pct: 6.517e-05,
    form: 'polynomial, T^6'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 3.475e-06, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 3.454e-06, score: 9.463,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 4.342e-06, score: 32.35,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.718e-05, score: 55.95,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 2.249e-06, score: 57.31,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001912, score: 78.99,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 7.62e-05, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001578, score: 0.7544,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001428, score: 4.217,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 8.149e-05, score: 19.33,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.002682, score: 59.56, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0001213, score: 67.52,
  role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:dfafa9b6c2d6ce606f33b86f088cb23be5d696dbe5321b3d098a0db221579c81
  u_pct: 0.1
  u_stated: false
  bias_pct: 4.681e-15
  scatter_pct: 1.58e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 11
  files: [isobar.csv]
  digest: sha256:ad9134ac62d1f5399443d15d9f7c17104cdf54f5fa98ac3146f90e8453671b8e
  u_pct: 1.0
  u_stated: false
  bias_pct: -3.645e-15
  scatter_pct: 2.771e-05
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
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570860060923, -39.183282346780175, -0.4904717545241377, -0.2365111279795915, -0.007814756582907817,
        -0.004507225061325425, -0.0003001910519882838]
      c: [2328.040899239428, 200.5965693892476, 8.195994585895566, -2.321594793850934, 0.31179798570694306, -0.02506289019249578,
        0.06128574274297874]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
        -0.0045144582202985796]
      c: [2328.0427359068176, 200.60419598972555, 8.16135692763898, -2.3533140409697992, 0.4053672589668635]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
        -0.0045144582202985796]
      c: [2328.042605438146, 200.59588474980933, 8.16248770583894, -2.318754413725065, 0.40423719009558634, -0.027304362888988805]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
        -0.0045144582202985796]
      c: [2328.040864044634, 200.59278937178422, 8.196683882445594, -2.2883665767911467, 0.3098989587564345, -0.09504859104514565,
        0.06254378185202181, 0.04063003706492773]
  rival_weights: [9.904987962675882, 0.37945209866248186, 0.06719884024295562, 3.3195575173396445]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.706892114933659, 0.039611122148017465, 0.03846490450954133, -0.0018883175691470366, -1.895565451457284e-05,
      -8.709917827608919e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.3453819733842675, 0.019352593059030095, 0.00024251127815747746, 0.00012018086986074023, 3.847487363551445e-06,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.256240448211638, 0.01435709541025706, 0.00018455169900246353, 8.953220578724913e-05, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.0007390899574226671, -6.007358862945372e-06, 0.000561636514722286, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, -0.0002822993640738648, 1.9767953444934063e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0001123430201317399, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 23.420225850089444, 2.0180138984427933, -0.6145501544399968, -0.08341851533183425,
      0.0007073565097840545, 0.0004558577938377599, 0.00048564871448721677]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -12.776502255262908, -1.1008815569063888, -0.044690450714128624, 0.01272848985527965,
      -0.0023007301402988792, 0.000145848945083564]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -6.350186336407741, -0.5472073360602987, -0.021896146099900416, 0.006448490548529656,
      -0.0013416141659354456]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.02689151411254783, -0.010108036091903068, 0.020214113584882013,
      0.006912079946965307]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.06737651603281793, -0.0016404578350437751, 0.04354779852441752]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.00412348457045082, 0.001351075355649073]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.006549506761354404]
digest: sha256:3b85f139ec9973e287eeeb0e20a802da68d6ca64f03551118d43f920d5f5cd6b
