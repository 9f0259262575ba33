# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-alkenes
model: joint
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: null
notes: ['These were not measured, and are predicted: cp and sound speed and all values under pressure for N = 7,
    9, 11, 13, 15.']
warnings: []
equation:
  name: series_joint
  formula: ['At each N this is the equation `joint`, with these tables:', 'v = sum v_k Cheb_k(x) + (M_least/M) dv_N,
      and likewise c from c_k and dc_N', 'B = sum B_of_x[k] Cheb_k(x); x = 2 M_least/M - 1; molar mass M/(g/mol)
      = M[0] + M[1] N', 'A member that is not among the `measured` has dv_0 and dc_0, which are zero but uncertain',
    h and s are zero at the member's T and p in `zeros`, '1/rho = sum v[i][j] Cheb_i(t) Cheb_j(q), with Chebyshev
      polynomials of the first kind', 'q = (ln(p/MPa + sum B[k] Cheb_k(t)) - q_ref)/q_scale', 'g = G(T) + the integral
      of 1/rho from p_ref to p, with p in Pa', '-T d2G/dT2 = sum c[k] Cheb_k(t), which is cp at p_ref; h and s are
      zero at zero_T and zero_p', 's = -dg/dT, h = g + T s, cp = T ds/dT', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
  by_column:
    speed_of_sound_m_s:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      by_carbons:
        '6':
          T_K: [303.15, 395.23333333333335]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [389.81666666666666, 100.0]
          - [390.9, 92.53072750000015]
          - [394.15, 70.13218000000025]
          - [395.23333333333335, 62.66930000000001]
          floor:
          - [303.15, 0.1]
          - [335.65, 0.1]
          - [338.9, 0.1033]
          - [342.15, 0.1142]
          - [345.4, 0.126]
          - [348.65, 0.1387]
          - [351.9, 0.1523]
          - [355.15, 0.167]
          - [358.4, 0.1827]
          - [361.65, 0.1995]
          - [364.9, 0.2175]
          - [368.15, 0.2367]
          - [371.4, 0.2572]
          - [374.65, 0.279]
          - [377.9, 0.3022]
          - [381.15, 0.3268]
          - [384.4, 0.3529]
          - [387.65, 7.851962499999973]
          - [389.81666666666666, 12.849970833333334]
          - [390.9, 12.8584875]
          - [394.15, 12.885525]
          - [395.23333333333335, 12.895033333333334]
        '7':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [427.73333333333335, 100.0]
          - [429.9, 85.06771000000015]
          - [433.15, 62.6808625]
          floor:
          - [303.15, 0.1]
          - [368.15, 0.1]
          - [371.4, 0.1099]
          - [374.65, 0.1204]
          - [377.9, 0.1318]
          - [381.15, 0.144]
          - [384.4, 0.157]
          - [387.65, 0.1709]
          - [390.9, 0.1857]
          - [394.15, 0.2015]
          - [397.4, 0.2183]
          - [400.65, 0.2362]
          - [403.9, 0.2551]
          - [407.15, 0.2752]
          - [410.4, 0.2964]
          - [413.65, 0.3189]
          - [416.9, 0.3427]
          - [420.15, 7.840214999999973]
          - [422.31666666666666, 12.837225]
          - [423.4, 12.844925]
          - [426.65, 12.8693375]
          - [429.9, 12.894974999999999]
          - [433.15, 12.922012500000001]
        '8':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [394.15, 0.1]
          - [397.4, 0.1045]
          - [400.65, 0.1141]
          - [403.9, 0.1244]
          - [407.15, 0.1355]
          - [410.4, 0.1473]
          - [413.65, 0.1599]
          - [416.9, 0.1734]
          - [420.15, 0.1877]
          - [423.4, 0.2029]
          - [426.65, 0.219]
          - [429.9, 0.2362]
          - [433.15, 0.2543]
        '9':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [420.15, 0.1]
          - [423.4, 0.1052]
          - [426.65, 0.1145]
          - [429.9, 0.1243]
          - [433.15, 0.1349]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '15':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '16':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
    kappa_S_1_MPa:
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      by_carbons:
        '6':
          T_K: [303.15, 395.23333333333335]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [389.81666666666666, 100.0]
          - [390.9, 92.53072750000015]
          - [394.15, 70.13218000000025]
          - [395.23333333333335, 62.66930000000001]
          floor:
          - [303.15, 0.1]
          - [335.65, 0.1]
          - [338.9, 0.1033]
          - [342.15, 0.1142]
          - [345.4, 0.126]
          - [348.65, 0.1387]
          - [351.9, 0.1523]
          - [355.15, 0.167]
          - [358.4, 0.1827]
          - [361.65, 0.1995]
          - [364.9, 0.2175]
          - [368.15, 0.2367]
          - [371.4, 0.2572]
          - [374.65, 0.279]
          - [377.9, 0.3022]
          - [381.15, 0.3268]
          - [384.4, 0.3529]
          - [387.65, 7.851962499999973]
          - [389.81666666666666, 12.849970833333334]
          - [390.9, 12.8584875]
          - [394.15, 12.885525]
          - [395.23333333333335, 12.895033333333334]
        '7':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [427.73333333333335, 100.0]
          - [429.9, 85.06771000000015]
          - [433.15, 62.6808625]
          floor:
          - [303.15, 0.1]
          - [368.15, 0.1]
          - [371.4, 0.1099]
          - [374.65, 0.1204]
          - [377.9, 0.1318]
          - [381.15, 0.144]
          - [384.4, 0.157]
          - [387.65, 0.1709]
          - [390.9, 0.1857]
          - [394.15, 0.2015]
          - [397.4, 0.2183]
          - [400.65, 0.2362]
          - [403.9, 0.2551]
          - [407.15, 0.2752]
          - [410.4, 0.2964]
          - [413.65, 0.3189]
          - [416.9, 0.3427]
          - [420.15, 7.840214999999973]
          - [422.31666666666666, 12.837225]
          - [423.4, 12.844925]
          - [426.65, 12.8693375]
          - [429.9, 12.894974999999999]
          - [433.15, 12.922012500000001]
        '8':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [394.15, 0.1]
          - [397.4, 0.1045]
          - [400.65, 0.1141]
          - [403.9, 0.1244]
          - [407.15, 0.1355]
          - [410.4, 0.1473]
          - [413.65, 0.1599]
          - [416.9, 0.1734]
          - [420.15, 0.1877]
          - [423.4, 0.2029]
          - [426.65, 0.219]
          - [429.9, 0.2362]
          - [433.15, 0.2543]
        '9':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [420.15, 0.1]
          - [423.4, 0.1052]
          - [426.65, 0.1145]
          - [429.9, 0.1243]
          - [433.15, 0.1349]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '15':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '16':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
  by_carbons:
    '6':
      T_K: [303.15, 416.9]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [335.65, 0.1]
      - [338.9, 0.1033]
      - [342.15, 0.1142]
      - [345.4, 0.126]
      - [348.65, 0.1387]
      - [351.9, 0.1523]
      - [355.15, 0.167]
      - [358.4, 0.1827]
      - [361.65, 0.1995]
      - [364.9, 0.2175]
      - [368.15, 0.2367]
      - [371.4, 0.2572]
      - [374.65, 0.279]
      - [377.9, 0.3022]
      - [381.15, 0.3268]
      - [384.4, 0.3529]
      - [387.65, 0.3805]
      - [390.9, 0.4097]
      - [394.15, 0.4406]
      - [397.4, 0.4732]
      - [400.65, 0.5076]
      - [403.9, 8.003014999999973]
      - [406.06666666666666, 12.998050000000001]
      - [407.15, 13.009162499999999]
      - [410.4, 13.04425]
      - [411.48333333333335, 13.056529166666667]
      - [413.65, 23.014677499999895]
      - [416.9, 37.94275]
    '7':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [368.15, 0.1]
      - [371.4, 0.1099]
      - [374.65, 0.1204]
      - [377.9, 0.1318]
      - [381.15, 0.144]
      - [384.4, 0.157]
      - [387.65, 0.1709]
      - [390.9, 0.1857]
      - [394.15, 0.2015]
      - [397.4, 0.2183]
      - [400.65, 0.2362]
      - [403.9, 0.2551]
      - [407.15, 0.2752]
      - [410.4, 0.2964]
      - [413.65, 0.3189]
      - [416.9, 0.3427]
      - [420.15, 0.3678]
      - [423.4, 0.3942]
      - [426.65, 0.4221]
      - [427.73333333333335, 0.431866666666667]
      - [429.9, 5.428829999999948]
      - [433.15, 12.922012500000001]
    '8':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [394.15, 0.1]
      - [397.4, 0.1045]
      - [400.65, 0.1141]
      - [403.9, 0.1244]
      - [407.15, 0.1355]
      - [410.4, 0.1473]
      - [413.65, 0.1599]
      - [416.9, 0.1734]
      - [420.15, 0.1877]
      - [423.4, 0.2029]
      - [426.65, 0.219]
      - [429.9, 0.2362]
      - [433.15, 0.2543]
    '9':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [420.15, 0.1]
      - [423.4, 0.1052]
      - [426.65, 0.1145]
      - [429.9, 0.1243]
      - [433.15, 0.1349]
    '10':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '11':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '12':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '13':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '14':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '15':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '16':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
constants:
  M: [-1.0060355e-13, 14.02658]
  M_least: 84.1594799999999
  T_ref: 368.15
  T_scale: 65.0
  p_ref: 30.9
  q_ref: 4.253466
  q_scale: 1.168646
  B_of_x:
  - [54.88, -25.1, 2.38]
  - [-34.33, 5.68, -0.05]
  - [4.78, 0.39, -0.11]
  measured: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
  highest_k: 5
  zeros:
    '6': [303.15, 0.1]
    '7': [303.15, 0.1]
    '8': [303.15, 0.1]
    '9': [303.15, 0.1]
    '10': [303.15, 0.1]
    '11': [303.15, 0.1]
    '12': [303.15, 0.1]
    '13': [303.15, 0.1]
    '14': [303.15, 0.1]
    '15': [303.15, 0.1]
    '16': [303.15, 0.1]
coefficients:
  v_0:
    unit: m3/kg
    values:
    - [0.001380731159943336, -0.00013543371574429826, -3.223105146811591e-06, 5.192827605389051e-07, -3.382802072892812e-08,
      1.2123801352449948e-09]
    - [4.042594056340529e-05, -1.4579562278443326e-05, 2.841629648950105e-07, -3.419360560638669e-08, -5.105383602182081e-09,
      -1.073910300322667e-09]
    - [-9.185472672364479e-07, -8.79212244480314e-07, 4.258235525720197e-08, -1.6475183447730155e-10, 2.4309534202962433e-09,
      -4.6850716877723123e-11]
    - [-1.837179091120707e-07, -3.946228206591826e-07, 3.344818822383577e-08, -2.4679670972592305e-09, -1.393025946643187e-10,
      0.0]
    - [-6.380964377776086e-08, 4.3328962489445156e-08, 4.624327774851772e-10, -1.7412015115123098e-10, 0.0, 0.0]
    - [-1.1112770687608314e-09, -4.170805355420479e-11, 1.8598397888707484e-11, 0.0, 0.0, 0.0]
    - [-5.470843178631594e-10, 6.786119336901023e-11, 0.0, 0.0, 0.0, 0.0]
  v_1:
    unit: m3/kg
    values:
    - [0.00012165371290960954, -3.489776526083913e-05, 1.297925700946829e-06, -1.5513417664578988e-07, -1.0971356623707859e-08,
      -1.9384399212553266e-09]
    - [1.0394724305714158e-05, -8.72272236852607e-06, 1.025839891721325e-07, -3.341880197172618e-08, 1.7708250349683755e-09,
      1.2318282672196163e-10]
    - [-9.635346184070914e-07, -1.2959650955801247e-06, -2.1246927582044594e-08, 6.5634860241234256e-09, 9.21215844663105e-10,
      0.0]
    - [-7.434855911110006e-07, -1.4086442706010373e-07, 1.043594504891803e-08, -2.1083410854085176e-10, 0.0, 0.0]
    - [-8.254971258962146e-08, -7.427751249820699e-10, -5.712752696045495e-12, 0.0, 0.0, 0.0]
    - [-1.2096939964507806e-08, -4.294998962086435e-09, 0.0, 0.0, 0.0, 0.0]
    - [-5.519333348226218e-10, 0.0, 0.0, 0.0, 0.0, 0.0]
  v_2:
    unit: m3/kg
    values:
    - [3.952177429409042e-06, -3.6615370766464876e-06, 1.9839683951228833e-07, -2.3199187318307267e-08, 1.3939585068474646e-08,
      -1.5755297690625974e-09]
    - [1.134336015642169e-06, -2.8855375471182065e-06, 1.5549194604192672e-07, -1.4292755959765216e-08, -3.54515952581745e-10,
      0.0]
    - [-2.006610525625858e-06, -2.2828213534251608e-07, -5.94438644880792e-08, 2.980900300033471e-09, 0.0, 0.0]
    - [-2.2988033394840716e-07, 6.545339608461763e-08, -9.102406901264552e-09, 0.0, 0.0, 0.0]
    - [-1.688258875072002e-08, 4.617925337525647e-09, 0.0, 0.0, 0.0, 0.0]
    - [9.679508981370043e-09, 0.0, 0.0, 0.0, 0.0, 0.0]
  v_3:
    unit: m3/kg
    values:
    - [-2.1368575314538547e-06, 1.5429952574881074e-07, -2.6626110601782642e-08, -2.0918934308964415e-08, -1.1183257146522033e-09]
    - [-2.238487868729667e-06, -2.4639216765375284e-07, 6.971216225347702e-08, 1.5466315968873216e-08, 0.0]
    - [-3.1465204711521807e-07, -3.698015462197283e-08, -3.730105044106746e-08, 0.0, 0.0]
    - [-7.387921284843682e-08, 6.06725753563645e-08, 0.0, 0.0, 0.0]
    - [5.3104269284350355e-09, 0.0, 0.0, 0.0, 0.0]
  v_4:
    unit: m3/kg
    values:
    - [4.7398568484745576e-07, -9.154801864083571e-08, 3.818968939062103e-08, -3.1257373189096552e-09]
    - [-3.4216877523910426e-09, 1.7556800166799155e-07, 2.8154704511541883e-10, 0.0]
    - [4.0180503886152116e-08, -5.2590153007766097e-08, 0.0, 0.0]
    - [8.615861589228173e-08, 0.0, 0.0, 0.0]
  v_5:
    unit: m3/kg
    values:
    - [5.411022031094623e-08, -2.2238422836492207e-08, 1.2686757305802015e-08]
    - [4.373149163918172e-08, 4.100666251882884e-08, 0.0]
    - [9.171336408913066e-09, 0.0, 0.0]
  dv_6:
    unit: m3/kg
    values:
    - [7.21581698057124e-08, -2.6218612689644994e-08]
    - [1.5219392670756594e-08, 7.412927560453508e-09]
    - [-6.5536830134546835e-09, -5.147594865739252e-09]
  dv_7:
    unit: m3/kg
    values:
    - [-1.5451822156809088e-07, 5.370953759861725e-08]
    - [-2.1674500239341984e-08, 2.0454695101646264e-09]
    - [1.909455589910782e-08, -4.699779755215582e-09]
  dv_8:
    unit: m3/kg
    values:
    - [1.5371597092091706e-07, -4.7510515671422095e-08]
    - [-7.510070535112263e-08, -7.419453943793152e-08]
    - [-6.577056225948056e-08, 1.6828431876090864e-08]
  dv_9:
    unit: m3/kg
    values:
    - [-1.9397953919097392e-07, 4.38084009140132e-08]
    - [-1.6192793758199e-08, 1.8395248936737615e-09]
    - [1.609244611282411e-08, -2.227599536576838e-09]
  dv_10:
    unit: m3/kg
    values:
    - [1.6940171352129502e-06, -3.969379562067552e-07]
    - [1.3644733534592818e-06, 5.716321832371975e-07]
    - [3.9264029689081493e-07, 3.8177512924462255e-09]
  dv_11:
    unit: m3/kg
    values:
    - [9.772109694325245e-07, -5.568746566554547e-07]
    - [7.265441547146053e-07, -1.0760729340663919e-07]
    - [-1.892238219277872e-08, -2.9302252044646654e-09]
  dv_12:
    unit: m3/kg
    values:
    - [-1.6766134179943208e-07, 3.3552161677697603e-07]
    - [-4.4086781449895314e-07, 2.46105033350023e-07]
    - [-2.7604439054663183e-08, -4.9864581258575666e-08]
  dv_13:
    unit: m3/kg
    values:
    - [-9.206536892483299e-08, 4.7673985981314377e-08]
    - [-7.203563879295559e-08, 7.277127195718305e-09]
    - [5.061365304629692e-09, 1.276593399824736e-09]
  dv_14:
    unit: m3/kg
    values:
    - [-3.4535950680768914e-07, -4.705992258639328e-08]
    - [-8.809608743899195e-08, -2.000570188846378e-07]
    - [-2.2254132522786053e-08, 2.2756437210179542e-08]
  dv_15:
    unit: m3/kg
    values:
    - [1.2679259222489452e-07, -1.5594188500822935e-08]
    - [1.2927639545419214e-08, -3.232788725767474e-09]
    - [8.359730945474873e-10, -2.3796376383303173e-10]
  dv_16:
    unit: m3/kg
    values:
    - [1.1444167402527799e-07, -2.6456266013156873e-09]
    - [1.0814276944687661e-07, 8.70793656516584e-08]
    - [7.225407436591967e-09, -4.919459973434469e-09]
  dv_0:
    unit: m3/kg
    values:
    - [0.0, 0.0]
    - [0.0, 0.0]
    - [0.0, 0.0]
  c_0:
    unit: J/(kg K)
    values: [2404.3401958210543, 270.8521059688791, 13.933770079186184, 3.161694033455088, 0.04224935476982993]
  c_1:
    unit: J/(kg K)
    values: [-17.45477834172287, 3.824617119110832, -1.283560448718947, 0.06869583538873333]
  c_2:
    unit: J/(kg K)
    values: [26.982249908312127, 0.40190320890232667, -0.06734211408728269]
  c_3:
    unit: J/(kg K)
    values: [0.5200074119517317, 0.01138923111933693]
  c_4:
    unit: J/(kg K)
    values: [0.0007645839032914628]
  dc_6:
    unit: J/(kg K)
    values: [1.0043044222660793, 0.026196018439869233]
  dc_7:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_8:
    unit: J/(kg K)
    values: [-0.9034628821283077, -0.03572343463725842]
  dc_9:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_10:
    unit: J/(kg K)
    values: [3.3650187267367277, 0.11042126221559817]
  dc_11:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_12:
    unit: J/(kg K)
    values: [-0.9321771199589346, -0.012817844799073323]
  dc_13:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_14:
    unit: J/(kg K)
    values: [-1.1146200356004614, 0.0060280858909256855]
  dc_15:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_16:
    unit: J/(kg K)
    values: [1.2131984432377503, -0.0008424860354811415]
  dc_0:
    unit: J/(kg K)
    values: [0.0, 0.0]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, speed_of_sound_m_s: 1050.6334293, density_kg_m3: 663.743419959, cp_J_kgK: 2199.90051436,
  cv_J_kgK: 1677.57164669, alpha_p_1_K: 0.00143071455345, kappa_T_1_MPa: 0.00178986099893, kappa_S_1_MPa: 0.00136488902281,
  h_J_kg: 0.0, s_J_kgK: -0.0}
- {T_K: 303.15, p_MPa: 100.0, carbons: 8, speed_of_sound_m_s: 1627.9139327, density_kg_m3: 769.554693095, cp_J_kgK: 2041.15944078,
  cv_J_kgK: 1728.6565014, alpha_p_1_K: 0.000677720995286, kappa_T_1_MPa: 0.00057898305675, kappa_S_1_MPa: 0.00049034034542,
  h_J_kg: 99125.0913428, s_J_kgK: -117.383025305}
- {T_K: 368.15, p_MPa: 50.050000000000004, carbons: 11, speed_of_sound_m_s: 1307.01232084, density_kg_m3: 737.065342227,
  cp_J_kgK: 2353.19604847, cv_J_kgK: 2017.12775291, alpha_p_1_K: 0.000789558004174, kappa_T_1_MPa: 0.000926529714421,
  kappa_S_1_MPa: 0.000794208711197, h_J_kg: 193299.327217, s_J_kgK: 375.179518067}
- {T_K: 433.15, p_MPa: 0.1, carbons: 14, speed_of_sound_m_s: 859.042143365, density_kg_m3: 669.910144403, cp_J_kgK: 2683.74582833,
  cv_J_kgK: 2331.10775301, alpha_p_1_K: 0.00112699110537, kappa_T_1_MPa: 0.00232880721969, kappa_S_1_MPa: 0.00202280726729,
  h_J_kg: 312203.755908, s_J_kgK: 851.361834504}
- {T_K: 433.15, p_MPa: 100.0, carbons: 16, speed_of_sound_m_s: 1451.383226, density_kg_m3: 764.503715879, cp_J_kgK: 2693.238226,
  cv_J_kgK: 2441.41617545, alpha_p_1_K: 0.000551775096327, kappa_T_1_MPa: 0.000684997762012, kappa_S_1_MPa: 0.000620949383601,
  h_J_kg: 406530.582229, s_J_kgK: 753.191876426}
statistics:
  speed_of_sound_m_s: {points: 639, mean_abs_pct: 0.01505, bias_pct: -0.0004579, rms_pct: 0.02003, max_abs_pct: 0.0818,
    form: 'Gibbs function, 222 terms'}
  density_kg_m3: {points: 132, mean_abs_pct: 0.005124, bias_pct: 7.23e-06, rms_pct: 0.007635, max_abs_pct: 0.04436,
    form: 'Gibbs function, 222 terms'}
  cp_J_kgK: {points: 71, mean_abs_pct: 0.821, bias_pct: 0.6459, rms_pct: 1.087, max_abs_pct: 2.131, form: 'Gibbs
      function, 222 terms'}
  1-hexene, sound speed, left out: {points: 63, mean_abs_pct: 0.5204, bias_pct: -0.3235, rms_pct: 0.6017, max_abs_pct: 1.177}
  1-hexene, density, left out: {points: 7, mean_abs_pct: 0.1515, bias_pct: -0.1515, rms_pct: 0.1533, max_abs_pct: 0.179}
  1-hexene, cp, left out: {points: 7, mean_abs_pct: 0.5905, bias_pct: -0.2503, rms_pct: 0.6892, max_abs_pct: 1.173}
  1-heptene, density, left out: {points: 7, mean_abs_pct: 0.03371, bias_pct: 0.03371, rms_pct: 0.0356, max_abs_pct: 0.05564}
  1-octene, sound speed, left out: {points: 72, mean_abs_pct: 0.2717, bias_pct: 0.06176, rms_pct: 0.328, max_abs_pct: 0.8563}
  1-octene, density, left out: {points: 8, mean_abs_pct: 0.0239, bias_pct: -0.0239, rms_pct: 0.02489, max_abs_pct: 0.0313}
  1-octene, cp, left out: {points: 8, mean_abs_pct: 0.509, bias_pct: -0.509, rms_pct: 0.6057, max_abs_pct: 0.9785}
  1-nonene, density, left out: {points: 12, mean_abs_pct: 0.0275, bias_pct: 0.0275, rms_pct: 0.02812, max_abs_pct: 0.03203}
  1-decene, sound speed, left out: {points: 126, mean_abs_pct: 0.2063, bias_pct: 0.1172, rms_pct: 0.2451, max_abs_pct: 0.5438}
  1-decene, density, left out: {points: 14, mean_abs_pct: 0.0778, bias_pct: -0.0778, rms_pct: 0.08641, max_abs_pct: 0.1521}
  1-decene, cp, left out: {points: 14, mean_abs_pct: 0.1378, bias_pct: -0.00304, rms_pct: 0.1709, max_abs_pct: 0.4116}
  1-undecene, density, left out: {points: 14, mean_abs_pct: 0.0584, bias_pct: -0.0584, rms_pct: 0.06614, max_abs_pct: 0.1095}
  1-dodecene, sound speed, left out: {points: 126, mean_abs_pct: 0.05918, bias_pct: 0.04164, rms_pct: 0.07224, max_abs_pct: 0.2066}
  1-dodecene, density, left out: {points: 14, mean_abs_pct: 0.02796, bias_pct: 0.01805, rms_pct: 0.04017, max_abs_pct: 0.09655}
  1-dodecene, cp, left out: {points: 14, mean_abs_pct: 0.5558, bias_pct: 0.5558, rms_pct: 0.5571, max_abs_pct: 0.6119}
  1-tridecene, density, left out: {points: 14, mean_abs_pct: 0.009458, bias_pct: 0.009159, rms_pct: 0.01089, max_abs_pct: 0.01859}
  1-tetradecene, sound speed, left out: {points: 126, mean_abs_pct: 0.08412, bias_pct: -0.05928, rms_pct: 0.09933,
    max_abs_pct: 0.2485}
  1-tetradecene, density, left out: {points: 14, mean_abs_pct: 0.02008, bias_pct: 0.02008, rms_pct: 0.02223, max_abs_pct: 0.03097}
  1-tetradecene, cp, left out: {points: 14, mean_abs_pct: 1.302, bias_pct: 1.302, rms_pct: 1.308, max_abs_pct: 1.437}
  1-pentadecene, density, left out: {points: 14, mean_abs_pct: 0.01033, bias_pct: -0.01033, rms_pct: 0.01053, max_abs_pct: 0.01583}
  1-hexadecene, sound speed, left out: {points: 126, mean_abs_pct: 0.1486, bias_pct: 0.1242, rms_pct: 0.183, max_abs_pct: 0.3674}
  1-hexadecene, density, left out: {points: 14, mean_abs_pct: 0.01992, bias_pct: -0.01591, rms_pct: 0.02141, max_abs_pct: 0.03169}
  1-hexadecene, cp, left out: {points: 14, mean_abs_pct: 2.515, bias_pct: 2.515, rms_pct: 2.521, max_abs_pct: 2.731}
checks: {withheld_density_kg_m3_pct: 0.0275, withheld_speed_of_sound_m_s_pct: 0.1452, withheld_cp_J_kgK_pct: 0.5324}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on: []
substance:
  '1-hexene: molar_mass_g_mol': {value: 84.15948, source: 'chemicals: 1-hexene, CAS 592-41-6'}
  '1-hexene: melting_point_K': {value: 133.15, source: 'chemicals: 1-hexene, CAS 592-41-6'}
  '1-heptene: molar_mass_g_mol': {value: 98.18606, source: 'chemicals: 1-heptene, CAS 592-76-7'}
  '1-heptene: melting_point_K': {value: 153.8, source: 'chemicals: 1-heptene, CAS 592-76-7'}
  '1-octene: molar_mass_g_mol': {value: 112.21264, source: 'chemicals: 1-octene, CAS 111-66-0'}
  '1-octene: melting_point_K': {value: 171.15, source: 'chemicals: 1-octene, CAS 111-66-0'}
  '1-nonene: molar_mass_g_mol': {value: 126.23922, source: 'chemicals: 1-nonene, CAS 124-11-8'}
  '1-nonene: melting_point_K': {value: 191.85, source: 'chemicals: 1-nonene, CAS 124-11-8'}
  '1-decene: molar_mass_g_mol': {value: 140.2658, source: 'chemicals: 1-decene, CAS 872-05-9'}
  '1-decene: melting_point_K': {value: 207.15, source: 'chemicals: 1-decene, CAS 872-05-9'}
  '1-undecene: molar_mass_g_mol': {value: 154.29238, source: 'chemicals: 1-undecene, CAS 821-95-4'}
  '1-undecene: melting_point_K': {value: 224.05, source: 'chemicals: 1-undecene, CAS 821-95-4'}
  '1-dodecene: molar_mass_g_mol': {value: 168.31896, source: 'chemicals: 1-dodecene, CAS 112-41-4'}
  '1-dodecene: melting_point_K': {value: 237.95, source: 'chemicals: 1-dodecene, CAS 112-41-4'}
  '1-tridecene: molar_mass_g_mol': {value: 182.34554, source: 'chemicals: 1-tridecene, CAS 2437-56-1'}
  '1-tridecene: melting_point_K': {value: 250.15, source: 'chemicals: 1-tridecene, CAS 2437-56-1'}
  '1-tetradecene: molar_mass_g_mol': {value: 196.37212, source: 'chemicals: 1-tetradecene, CAS 1120-36-1'}
  '1-tetradecene: melting_point_K': {value: 260.65, source: 'chemicals: 1-tetradecene, CAS 1120-36-1'}
  '1-pentadecene: molar_mass_g_mol': {value: 210.3987, source: 'chemicals: 1-pentadecene, CAS 13360-61-7'}
  '1-pentadecene: melting_point_K': {value: 269.15, source: 'chemicals: 1-pentadecene, CAS 13360-61-7'}
  '1-hexadecene: molar_mass_g_mol': {value: 224.42528, source: 'chemicals: 1-hexadecene, CAS 629-73-2'}
  '1-hexadecene: melting_point_K': {value: 277.15, source: 'chemicals: 1-hexadecene, CAS 629-73-2'}
settings:
  series:
    members: {1-hexene: 6, 1-heptene: 7, 1-octene: 8, 1-nonene: 9, 1-decene: 10, 1-undecene: 11, 1-dodecene: 12,
      1-tridecene: 13, 1-tetradecene: 14, 1-pentadecene: 15, 1-hexadecene: 16}
  outliers: {enabled: true}
  uncertainty: {drift: null}
  integration: {zero_T_K: null, zero_p_MPa: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    speed_of_sound_m_s:
    - [3.5459e-07, 9.4005e-07, -5.7855e-08, -4.7891e-09, 6.8845e-10, -5.4279e-12, 5.1249e-07, -1.9172e-08, -6.1233e-09,
      -2.6001e-10, -3.4759e-11, 1.4034e-12, 4.2495e-08, 1.0357e-08, -8.6989e-10, 1.8893e-10, 1.9554e-12, -3.9861e-14,
      5.9607e-09, 4.9526e-09, -1.8953e-10, 6.8635e-12, 2.094e-13, 0.0, 8.5424e-10, -5.6204e-10, 3.8773e-12, 9.9681e-13,
      0.0, 0.0, 1.9004e-11, 1.0867e-10, 9.3628e-14, 0.0, 0.0, 0.0, 4.8435e-12, 7.21e-13, 0.0, 0.0, 0.0, 0.0, 6.5077e-07,
      2.8483e-08, -3.7131e-08, 3.8851e-09, -1.2356e-10, 8.4596e-12, 3.0684e-07, -4.2012e-08, -1.5329e-09, 4.2606e-10,
      8.2402e-12, -3.0761e-12, 4.7897e-08, 1.0475e-08, 6.9441e-10, -1.6203e-11, -1.3537e-11, 0.0, 7.3961e-09, 3.1094e-09,
      -6.2436e-12, 6.5439e-12, 0.0, 0.0, 4.9689e-10, 2.1444e-10, 1.0805e-11, 0.0, 0.0, 0.0, 1.4327e-10, 8.268e-11,
      0.0, 0.0, 0.0, 0.0, 1.166e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.7433e-08, -4.89e-08, -1.0842e-09, 8.1668e-10, -2.4788e-10,
      8.1486e-12, 4.0131e-08, 2.2886e-08, -3.1726e-10, 2.0733e-10, 5.775e-11, 0.0, 2.3098e-08, 5.8861e-09, 3.3272e-10,
      -1.8588e-10, 0.0, 0.0, 4.129e-09, 6.523e-11, -1.1236e-13, 0.0, 0.0, 0.0, 2.5936e-10, -2.6829e-10, 0.0, 0.0,
      0.0, 0.0, -1.1109e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3545e-09, 2.1067e-08, 1.6813e-09, -2.0191e-10, -6.6613e-11,
      1.2563e-08, 6.983e-09, 2.9997e-10, -3.0386e-11, 0.0, 2.5525e-09, 6.3e-10, -1.7706e-10, 0.0, 0.0, -4.9886e-10,
      -1.0133e-09, 0.0, 0.0, 0.0, -2.9389e-10, 0.0, 0.0, 0.0, 0.0, -4.0584e-10, 2.1907e-10, -2.8099e-10, -9.0122e-11,
      -4.2602e-10, -1.4592e-09, 1.8105e-10, 0.0, -5.904e-10, -2.5968e-10, 0.0, 0.0, -7.1292e-10, 0.0, 0.0, 0.0,
      6.1017e-12, -3.6272e-10, -1.642e-10, -2.5659e-10, -5.5915e-10, 0.0, -1.3702e-10, 0.0, 0.0, 1.0675e-10, -8.3328e-11,
      -4.9561e-11, -1.0401e-10, -9.3508e-13, 3.9179e-11, -4.3656e-10, 1.0403e-10, -6.0452e-12, -1.4121e-11, 7.6426e-11,
      -6.3798e-12, 5.4304e-10, 7.8588e-10, 7.1038e-10, 1.0156e-09, 1.3559e-10, 8.2233e-11, 4.8535e-10, -1.8478e-10,
      1.3219e-10, -5.4077e-11, 5.9133e-11, -8.9337e-12, -6.3663e-09, -9.3284e-09, -1.1369e-08, -1.2918e-08, -2.1537e-09,
      -8.2677e-10, 1.4334e-10, 1.3975e-10, -2.4584e-10, 2.684e-11, -3.3694e-11, -8.7273e-11, -9.2221e-10, -1.5751e-09,
      6.838e-11, 1.1319e-09, -7.3393e-10, 3.1679e-10, -1.5375e-10, 4.4914e-12, 2.349e-11, 1.0935e-11, -3.9148e-11,
      1.4855e-12, 1.1464e-09, 2.9995e-09, 1.6398e-09, 8.3333e-10, 7.0016e-10, -1.8132e-10, -1.574e-11, -1.0925e-11,
      2.2823e-11, -1.3315e-12, 7.7344e-13, 2.191e-12, -4.3172e-10, -1.6089e-09, -9.9227e-10, -5.3324e-10, -2.6648e-10,
      8.8257e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.22086, -0.26264, -0.024062, -0.036546, -0.0011118, -0.44114,
      -0.1772, 0.0035097, 0.00010268, -0.058926, -0.0011266, 3.3783e-06, -0.0011227, 6.4594e-05, -8.517e-06, -0.0029876,
      5.5106e-05, 0.0, 0.0, 0.0057959, -0.00028359, 0.0, 0.0, -0.068387, 0.00092022, 0.0, 0.0, 0.02018, 6.4857e-05,
      0.0, 0.0, -0.0036051, -2.2979e-05, 0.0, 0.0, -0.00054741, 3.3967e-05, 0.0, 0.0]
    - [-5.3071e-09, 1.9516e-08, -1.0995e-07, 1.6145e-08, -3.1082e-09, 1.0333e-10, 1.2403e-07, -4.3214e-08, -1.5634e-08,
      1.7655e-10, -3.907e-11, 8.6375e-12, 5.1388e-08, -4.7065e-09, -1.0532e-09, -6.1749e-11, 1.2647e-12, 1.9192e-12,
      1.0819e-08, 8.5816e-10, -1.7155e-10, 1.9071e-11, -1.2671e-12, 0.0, 2.3405e-09, 1.6019e-10, -1.8719e-11, 3.7627e-13,
      0.0, 0.0, -1.1138e-10, -8.4496e-12, -1.3591e-13, 0.0, 0.0, 0.0, 1.0071e-11, 3.4401e-12, 0.0, 0.0, 0.0, 0.0,
      1.2006e-07, -8.7344e-08, -1.8928e-08, 6.2101e-09, -1.1726e-09, 1.8396e-10, 1.7896e-07, -8.4135e-08, -5.8543e-09,
      8.8961e-10, -6.645e-11, -8.7496e-12, 6.4157e-08, -5.9499e-09, -1.1006e-13, -7.9131e-11, 1.029e-12, 0.0, 1.3429e-08,
      -7.896e-10, 5.155e-11, 2.2008e-11, 0.0, 0.0, -9.192e-10, 3.8332e-10, -3.9512e-12, 0.0, 0.0, 0.0, 5.4064e-11,
      1.1271e-11, 0.0, 0.0, 0.0, 0.0, 1.3175e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.855e-08, -1.9525e-08, -1.6246e-09,
      2.1314e-09, -3.5703e-10, 4.4727e-11, 6.2799e-08, -1.1607e-08, -3.356e-09, 3.9081e-10, 9.6868e-11, 0.0, 2.6426e-08,
      1.4985e-10, 4.0176e-10, -9.4367e-11, 0.0, 0.0, 6.2063e-09, 1.0205e-09, 1.4198e-10, 0.0, 0.0, 0.0, 1.989e-09,
      -5.4302e-11, 0.0, 0.0, 0.0, 0.0, -1.9932e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0625e-08, -1.173e-10, 7.3239e-10,
      -2.7119e-10, 8.636e-11, 1.4e-08, 7.1528e-09, -4.0572e-10, -2.6389e-10, 0.0, 7.9236e-09, 3.0223e-09, 3.3177e-10,
      0.0, 0.0, 1.881e-09, 4.9703e-11, 0.0, 0.0, 0.0, -9.5831e-10, 0.0, 0.0, 0.0, 0.0, -8.5163e-10, -3.2658e-10,
      3.2042e-10, -2.6221e-10, 9.8074e-10, 1.6649e-09, 2.4539e-10, 0.0, 6.8581e-10, 3.6183e-10, 0.0, 0.0, -1.0732e-09,
      0.0, 0.0, 0.0, -1.2477e-10, -5.4808e-11, 3.1547e-11, -2.0211e-11, -1.5948e-11, 0.0, -1.2269e-10, 0.0, 0.0,
      -1.5602e-10, -2.1607e-11, 1.2439e-10, 9.39e-11, 1.4501e-10, 1.7432e-12, 3.7262e-10, -1.2618e-10, 1.565e-11,
      -3.9539e-11, 8.8582e-11, 1.1543e-11, -2.0202e-10, 4.9711e-10, -2.7918e-10, -6.6623e-11, -1.5803e-10, 2.2211e-10,
      3.4421e-12, -1.9392e-10, 2.6108e-10, -9.0459e-11, 1.2798e-10, -2.2358e-11, -1.455e-09, -1.1407e-09, -1.8897e-09,
      -1.6497e-09, -3.3041e-09, -4.3404e-09, -3.9882e-10, 4.9159e-10, -6.3741e-10, 2.2806e-10, -5.4234e-10, -9.3398e-11,
      -4.2841e-10, -8.6868e-10, 4.1264e-11, 6.8909e-10, 3.7166e-10, 2.9826e-10, 8.6482e-11, -4.1274e-11, 8.4762e-11,
      4.426e-11, -2.0056e-10, 1.1817e-11, 6.6639e-10, 7.7583e-10, 2.9527e-10, 9.7181e-12, 8.9457e-10, 5.958e-10,
      3.9973e-11, -3.6772e-11, 6.4599e-11, -6.3773e-12, 5.932e-12, 3.3124e-12, -4.2225e-10, -3.1229e-10, -2.7611e-10,
      -1.4187e-10, -4.672e-10, -3.9206e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.25849, -0.30668, -0.10089, -0.008472,
      -0.0026277, -0.50432, -0.27447, 0.0024902, 0.0003042, -0.0014923, -0.0057762, 0.00031783, 0.00096895, -1.6916e-05,
      2.5643e-05, 0.0024007, -0.00015103, 0.0, 0.0, -0.0063442, -0.00014912, 0.0, 0.0, 0.01628, 0.0011567, 0.0,
      0.0, 0.010834, 5.6399e-05, 0.0, 0.0, -0.0046618, -1.3892e-05, 0.0, 0.0, 0.00096039, 7.9235e-06, 0.0, 0.0]
    - [1.2402e-07, 4.6766e-07, -3.3285e-08, 8.9351e-10, -6.8856e-10, 4.0882e-11, 2.504e-07, -5.0356e-08, 1.8483e-09,
      7.2502e-10, 5.2846e-11, -1.0067e-11, 2.7717e-08, -1.5815e-09, 1.0505e-09, 6.2511e-11, 2.9871e-11, 2.503e-14,
      6.8991e-09, 3.0187e-09, 1.2019e-10, 7.8479e-12, -1.0638e-12, 0.0, 2.6467e-09, -1.0466e-09, -1.2582e-11, -5.0386e-13,
      0.0, 0.0, -7.0204e-10, -1.2637e-10, -3.7743e-13, 0.0, 0.0, 0.0, -5.2133e-11, -5.0196e-12, 0.0, 0.0, 0.0, 0.0,
      5.4687e-08, -5.9826e-07, 1.9737e-08, 2.8456e-09, -6.089e-10, 1.3095e-10, -9.8776e-08, 8.4913e-08, -2.3379e-09,
      -4.0303e-11, -6.6512e-11, -2.202e-12, 6.6306e-08, 2.9318e-08, 1.9175e-10, -2.0616e-10, 4.4693e-13, 0.0, 2.081e-08,
      -2.8694e-09, 5.9377e-12, 5.3113e-12, 0.0, 0.0, -4.4663e-09, -1.1025e-09, -3.0913e-12, 0.0, 0.0, 0.0, -4.5705e-10,
      9.2515e-11, 0.0, 0.0, 0.0, 0.0, 6.1911e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3617e-07, 4.9778e-07, -2.6766e-08,
      1.5681e-10, -1.5834e-10, 7.4282e-11, 2.8848e-07, 1.7828e-08, -7.0564e-09, 1.8956e-10, 4.4834e-11, 0.0, 5.3717e-08,
      1.0085e-08, 4.7166e-10, -5.2115e-12, 0.0, 0.0, 1.0113e-08, 3.0377e-09, 6.584e-12, 0.0, 0.0, 0.0, 3.0249e-09,
      -7.5891e-10, 0.0, 0.0, 0.0, 0.0, -6.2284e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3943e-08, -1.9886e-07, 8.032e-09,
      8.0323e-10, -1.0256e-10, -2.2203e-08, 2.5857e-08, -1.7215e-09, -1.3034e-10, 0.0, 2.75e-08, 7.6029e-09, 1.997e-10,
      0.0, 0.0, 7.4056e-09, -9.8421e-10, 0.0, 0.0, 0.0, -1.7206e-09, 0.0, 0.0, 0.0, 0.0, -2.5793e-08, -1.9194e-08,
      3.2256e-09, 2.2947e-10, -3.5141e-09, 6.4924e-09, 4.2796e-10, 0.0, 5.7479e-09, 2.1193e-09, 0.0, 0.0, -8.7037e-10,
      0.0, 0.0, 0.0, -2.7141e-09, 1.8857e-09, 9.6466e-12, 3.5655e-10, 1.5511e-10, 0.0, 3.8143e-10, 0.0, 0.0, -4.5577e-09,
      -7.5894e-11, 4.787e-11, 5.2912e-10, 1.0182e-09, 1.7869e-10, 9.542e-09, -2.3117e-09, -8.8028e-11, 2.5693e-12,
      -5.4675e-10, 1.5906e-10, -1.5341e-09, 7.7182e-10, -3.5275e-10, -9.5566e-10, -1.0822e-09, -1.019e-10, -7.5013e-09,
      1.436e-09, -1.8521e-10, 8.5614e-11, 3.3295e-10, -5.113e-11, 8.8538e-09, 4.2994e-08, 1.4497e-08, -4.1436e-09,
      2.5091e-10, -4.9365e-09, -4.0884e-09, 1.5746e-09, -1.8023e-09, 1.5646e-10, 4.534e-10, -2.012e-10, 2.3141e-09,
      4.5846e-10, 2.1866e-09, 3.0337e-09, 5.1238e-10, 3.9229e-10, 4.6371e-09, -7.7787e-10, 6.121e-10, -1.7923e-10,
      1.3014e-10, -5.38e-11, -8.0828e-10, -1.4842e-08, -5.5637e-09, -1.5228e-11, 3.3534e-11, 1.2915e-09, 8.4782e-10,
      -1.4028e-10, 1.5956e-10, -1.7888e-11, -2.881e-11, 1.5075e-12, -3.1664e-09, 1.0307e-08, 2.8707e-09, -4.1634e-10,
      -2.4618e-10, -8.7313e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.39892, 0.11661, 0.032575, 0.034261, -0.00086788,
      -0.69728, -0.21523, 0.017171, 0.00041522, 0.11286, -0.012484, 0.00077135, 0.0098245, -0.00018896, 0.00016532,
      0.017626, -0.00044413, 0.0, 0.0, -0.019666, 0.00013288, 0.0, 0.0, -0.2036, 0.00080401, 0.0, 0.0, 0.03937,
      0.0004291, 0.0, 0.0, 0.040689, 1.0135e-05, 0.0, 0.0, -0.031927, -0.000175, 0.0, 0.0]
    - [-1.0541e-07, -2.9942e-07, -9.1128e-09, 1.218e-09, -1.5682e-09, -6.7047e-11, -2.1462e-07, -1.4298e-07, 1.1963e-08,
      -4.7306e-10, 2.8349e-11, 2.8247e-11, -8.6409e-08, -2.8123e-08, 5.0994e-10, 1.779e-11, -5.9304e-11, 2.3596e-13,
      -2.603e-08, -7.8147e-09, -1.7793e-10, 1.91e-11, 7.287e-14, 0.0, -8.4762e-09, 8.7926e-10, 2.6261e-11, 1.3441e-12,
      0.0, 0.0, 8.4566e-10, 6.2459e-11, 4.432e-13, 0.0, 0.0, 0.0, 2.8076e-11, -4.8162e-13, 0.0, 0.0, 0.0, 0.0, -1.4204e-07,
      3.7716e-07, -2.8311e-08, -1.7227e-09, -3.1944e-10, -1.8177e-11, -1.2783e-07, -1.1976e-07, 4.7531e-09, -7.922e-11,
      -3.2328e-11, -3.6189e-12, -1.4007e-07, -5.1741e-08, -1.9042e-10, 2.0642e-10, 1.2319e-11, 0.0, -4.2717e-08,
      1.1268e-09, -1.7378e-10, -4.5491e-12, 0.0, 0.0, 6.993e-09, 4.785e-10, -5.1516e-12, 0.0, 0.0, 0.0, 2.3055e-10,
      -1.7788e-10, 0.0, 0.0, 0.0, 0.0, -7.1473e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -8.4211e-08, -3.6058e-07, 2.2492e-08,
      6.2448e-10, -2.0633e-11, -2.7484e-11, -2.4421e-07, -6.2571e-08, 7.2922e-09, 2.7987e-10, -1.1096e-11, 0.0,
      -8.0726e-08, -2.1627e-08, -9.3352e-12, -1.7602e-10, 0.0, 0.0, -2.1158e-08, -7.7833e-09, -4.9367e-11, 0.0,
      0.0, 0.0, -8.6192e-09, 1.6497e-09, 0.0, 0.0, 0.0, 0.0, 8.8304e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.073e-08, 8.8716e-08,
      -5.5932e-09, -7.3277e-10, 1.3311e-10, -5.8779e-08, -3.0352e-08, 9.7778e-10, 4.2534e-10, 0.0, -4.3894e-08,
      -1.452e-08, -1.2948e-10, 0.0, 0.0, -1.1935e-08, 1.4698e-09, 0.0, 0.0, 0.0, 3.5927e-09, 0.0, 0.0, 0.0, 0.0,
      8.8578e-09, 1.1472e-08, -1.8325e-09, -3.4457e-10, -6.3058e-09, -4.0703e-09, -7.9398e-10, 0.0, -7.4904e-09,
      -2.395e-09, 0.0, 0.0, 3.3042e-09, 0.0, 0.0, 0.0, 1.3355e-09, -7.8003e-10, 2.1485e-10, -3.0269e-10, 3.4803e-10,
      0.0, 8.4467e-11, 0.0, 0.0, 2.0636e-09, 6.8607e-11, -8.5405e-10, -4.4117e-10, -1.0545e-09, -2.8368e-10, -4.9845e-09,
      9.9727e-10, 4.4143e-10, 7.8375e-11, -2.5508e-10, -6.3018e-11, 2.0648e-09, 6.8666e-11, 1.1491e-09, -2.2982e-10,
      1.9815e-09, -7.8073e-10, 3.5113e-09, -5.4573e-10, -8.4368e-11, 1.2217e-11, -2.4055e-10, 4.075e-12, -1.4833e-08,
      -4.6064e-08, -9.5686e-09, 1.509e-08, 5.0595e-09, 1.8788e-08, 1.5285e-09, -1.9928e-10, 1.3975e-10, 3.3057e-10,
      -1.1724e-09, 3.7036e-10, 4.3985e-09, 1.364e-08, 1.8392e-09, -4.045e-09, 3.0625e-10, -1.4871e-09, -2.4476e-09,
      5.1712e-10, -4.9831e-10, 1.9512e-10, -3.5466e-10, 1.1527e-10, -2.352e-09, 7.4444e-10, 2.141e-10, -5.4913e-10,
      -1.951e-09, -2.7787e-09, -2.7669e-10, 5.8889e-12, 1.9949e-11, -1.428e-11, 6.7792e-11, -5.3458e-12, 2.6336e-09,
      -2.827e-09, -2.9724e-11, 7.42e-10, 1.495e-09, 1.831e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.32615, 0.10415,
      0.066273, -0.049828, 0.0030615, 0.90362, 0.31126, -0.0055806, -0.0010703, -0.1519, 0.015782, -0.00076572,
      -0.0094766, 0.00021668, -0.00014376, -0.016881, 0.00054928, 0.0, 0.0, 0.015403, -0.00017597, 0.0, 0.0, 0.28077,
      8.5452e-05, 0.0, 0.0, -0.092594, -0.00079695, 0.0, 0.0, -0.004647, -2.0585e-05, 0.0, 0.0, 0.014811, 0.00024292,
      0.0, 0.0]
    - [3.0884e-08, 6.2605e-07, -3.9771e-08, -4.9479e-09, -4.3966e-10, -4.3747e-11, 2.068e-07, -4.5555e-08, -2.3823e-09,
      -1.3374e-10, 5.1165e-11, 2.7508e-12, -2.2903e-08, -1.272e-08, -7.2159e-10, 1.3477e-10, 1.8785e-11, -7.8991e-13,
      -1.0385e-08, -3.9007e-09, -1.416e-11, -1.5969e-11, 9.1945e-13, 0.0, -3.2807e-09, -3.5685e-10, 2.9323e-12,
      -1.0069e-12, 0.0, 0.0, 4.2565e-10, 4.3236e-11, -1.3124e-13, 0.0, 0.0, 0.0, 1.6456e-11, 2.4836e-13, 0.0, 0.0,
      0.0, 0.0, -1.7232e-07, -1.1308e-06, 4.3492e-08, 4.5636e-09, -2.9253e-10, 4.0482e-11, -5.3357e-07, 1.8628e-10,
      6.2634e-10, -4.4662e-10, -1.6237e-10, 4.4262e-12, -6.7175e-08, -1.0348e-08, -5.2225e-10, 6.1867e-11, 4.7941e-12,
      0.0, -1.5852e-08, 4.8173e-10, 3.1376e-11, -1.981e-12, 0.0, 0.0, 1.7216e-09, 2.6623e-10, 9.5693e-12, 0.0, 0.0,
      0.0, -2.9026e-11, 1.1608e-11, 0.0, 0.0, 0.0, 0.0, -2.4155e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.723e-08, 6.7086e-07,
      -2.7544e-08, -2.9528e-09, 1.4386e-10, 1.9976e-11, 2.199e-07, -3.7845e-08, -1.5311e-09, 3.4137e-10, 3.8541e-11,
      0.0, -2.0826e-08, -9.6268e-09, -1.3859e-10, 1.1048e-10, 0.0, 0.0, -9.8085e-09, -4.4863e-09, -1.0213e-10, 0.0,
      0.0, 0.0, -3.2773e-09, -9.9847e-11, 0.0, 0.0, 0.0, 0.0, 4.0235e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4711e-08,
      -2.0933e-07, 7.9489e-09, 6.9112e-10, -4.6137e-11, -1.0398e-07, -7.231e-09, 5.854e-10, -1.7811e-10, 0.0, -1.5627e-08,
      -1.0592e-09, -8.7594e-12, 0.0, 0.0, -4.32e-09, 1.5285e-09, 0.0, 0.0, 0.0, 9.5993e-10, 0.0, 0.0, 0.0, 0.0,
      -9.2378e-09, -4.8866e-09, 7.2607e-10, 6.8833e-10, -4.6979e-09, -4.006e-09, 5.0303e-10, 0.0, -4.2518e-10, 2.0045e-09,
      0.0, 0.0, 5.4992e-10, 0.0, 0.0, 0.0, -1.1329e-09, 4.5226e-09, -7.834e-10, 1.689e-09, -1.2325e-09, 0.0, 8.5711e-10,
      0.0, 0.0, -2.7319e-09, 1.5513e-09, 3.2201e-10, -6.0394e-10, 1.0328e-10, 6.2745e-11, 7.7907e-09, -1.6008e-09,
      -4.7938e-10, 3.8102e-11, -2.6316e-10, 9.2524e-11, -7.1912e-09, -9.8065e-09, -3.8524e-09, 2.8964e-09, -1.7051e-09,
      -8.8767e-10, -5.3665e-09, 3.7318e-10, 7.4775e-10, -2.4514e-10, 6.9106e-10, -8.9444e-11, 7.3268e-08, 1.7664e-07,
      6.7564e-08, -3.8357e-08, 2.3814e-08, 9.5725e-09, -5.2282e-09, 2.506e-09, -3.3374e-09, -5.1368e-11, 1.9337e-09,
      -3.2188e-10, -3.5015e-09, -7.0227e-09, -5.6161e-10, 8.0436e-09, -5.2933e-09, 1.0953e-10, 3.9991e-09, -9.402e-11,
      -5.4084e-10, -6.718e-11, 1.7787e-10, -1.6114e-11, -6.2331e-09, -2.8362e-08, -1.1069e-08, -9.1317e-11, -1.9539e-09,
      -7.943e-10, 1.3284e-09, -2.5618e-10, 3.1771e-10, -4.4082e-11, -2.6511e-12, -5.1755e-12, 3.9666e-10, 1.8496e-08,
      7.0097e-09, -7.026e-10, 1.6574e-09, 3.8442e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.74393, 0.052648, 0.041866,
      -0.02848, 0.0016973, -1.0491, 0.093732, 0.0071886, -0.00075262, 0.20201, 0.001025, 0.00011814, 0.016165, -4.0176e-05,
      0.00020595, 0.021198, -8.8217e-05, 0.0, 0.0, 0.012071, 0.00043746, 0.0, 0.0, -0.92522, -0.0035703, 0.0, 0.0,
      0.15549, 0.00032559, 0.0, 0.0, 0.077, 4.7128e-05, 0.0, 0.0, -0.065797, -4.7367e-05, 0.0, 0.0]
    - [-8.2469e-08, -2.8796e-07, -3.7327e-09, -4.0571e-09, -1.0194e-09, -5.5267e-11, -7.5028e-08, 5.9864e-08, 2.3544e-08,
      1.126e-09, -1.2848e-10, -1.4117e-10, 2.5022e-09, -1.9288e-08, -8.6261e-10, 3.9048e-10, 3.1181e-10, -2.0346e-12,
      -6.02e-09, 1.0026e-08, 9.6124e-10, -1.2067e-10, 1.2112e-12, 0.0, -1.5482e-09, -3.7095e-09, -9.8304e-11, -1.3709e-11,
      0.0, 0.0, -4.7946e-10, -3.3903e-10, -3.3939e-13, 0.0, 0.0, 0.0, -1.121e-10, 3.9058e-12, 0.0, 0.0, 0.0, 0.0,
      2.4864e-07, 5.0038e-07, -2.567e-08, -4.5995e-09, -2.3221e-10, 1.6546e-10, 4.23e-07, 1.2132e-07, 4.4194e-09,
      -1.7352e-09, -2.9851e-10, -6.9524e-12, 6.5718e-08, 2.356e-08, 7.2121e-10, 1.4086e-10, 3.1849e-11, 0.0, 1.4967e-08,
      1.2363e-09, 3.7281e-10, -1.9011e-11, 0.0, 0.0, -8.6884e-09, -5.3118e-10, -1.637e-11, 0.0, 0.0, 0.0, -1.0849e-09,
      1.8776e-10, 0.0, 0.0, 0.0, 0.0, 8.0117e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.9262e-08, -3.1083e-07, 6.0854e-09,
      1.2953e-10, 1.5863e-11, 1.8392e-10, -8.78e-08, 4.3121e-08, -4.2646e-09, -1.399e-09, -1.3244e-10, 0.0, 2.6041e-08,
      1.9274e-08, 1.0049e-09, 5.2372e-10, 0.0, 0.0, 2.2994e-10, 2.8437e-09, -3.8173e-10, 0.0, 0.0, 0.0, 2.1847e-10,
      -1.4832e-09, 0.0, 0.0, 0.0, 0.0, -6.991e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0035e-07, 1.841e-07, -5.5271e-09,
      -1.1748e-10, 2.1405e-10, 1.5199e-07, 1.9899e-08, -2.6991e-09, -6.0302e-10, 0.0, 3.4172e-08, 1.0526e-08, 7.7767e-10,
      0.0, 0.0, 4.7065e-09, -1.5179e-09, 0.0, 0.0, 0.0, -2.3545e-09, 0.0, 0.0, 0.0, 0.0, 2.5464e-08, 1.0677e-08,
      -2.0576e-09, 1.3338e-10, 2.0597e-08, 3.7034e-09, -1.4242e-10, 0.0, 7.4986e-09, 3.4329e-09, 0.0, 0.0, -4.8353e-10,
      0.0, 0.0, 0.0, 1.9938e-09, -2.2768e-09, -1.5023e-10, 2.4007e-10, -1.2361e-11, 0.0, -7.6154e-11, 0.0, 0.0,
      3.6708e-09, -2.8261e-10, 1.8173e-09, 3.764e-10, 5.9521e-10, 4.9179e-10, -6.5769e-09, 2.2543e-09, -9.7594e-10,
      -2.5682e-11, 1.2158e-09, -1.8022e-10, -9.8755e-10, -4.6296e-10, -2.0553e-09, -2.0746e-10, -3.4578e-09, -4.1086e-10,
      5.7434e-09, -1.1666e-09, 2.2761e-10, -9.7617e-11, -1.7877e-10, 6.852e-11, 1.1416e-08, -2.3092e-09, 4.0091e-09,
      -6.1848e-09, 7.0874e-09, -7.6635e-10, 5.0745e-09, -3.5614e-09, 4.696e-09, -1.095e-09, 1.4042e-09, -7.9677e-11,
      -1.1844e-08, -2.8977e-08, -9.1742e-09, 4.0177e-09, 5.3304e-10, 8.9322e-10, -3.714e-09, 6.3134e-10, -5.1187e-10,
      9.8384e-11, 6.4914e-11, -3.9381e-12, 6.5077e-09, 2.8446e-08, 9.5294e-09, -9.9929e-10, 1.0367e-09, -1.4546e-10,
      -1.1347e-09, 3.0451e-10, -4.303e-10, 6.1618e-11, -4.8075e-11, 1.7794e-12, 3.8469e-10, -1.4921e-08, -4.7028e-09,
      -2.4877e-11, -1.0738e-09, -6.0179e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5755, -0.048161, 0.36031, -0.077231,
      -0.00040857, -0.676, -0.53484, 0.091307, -0.0013008, -0.038319, -0.025379, 0.0028437, -0.0047854, -0.00044616,
      -0.00010731, -0.011634, -0.0011354, 0.0, 0.0, 0.030062, 0.00078734, 0.0, 0.0, -0.30939, 0.00021111, 0.0, 0.0,
      0.13932, 0.00040296, 0.0, 0.0, -0.082751, -0.00013929, 0.0, 0.0, 0.037486, -7.448e-05, 0.0, 0.0]
    - [1.1304e-07, 2.7515e-07, -7.6461e-09, -3.1109e-09, 3.8871e-10, 9.6448e-11, 1.0049e-07, 2.6544e-08, 1.4125e-08,
      1.4693e-09, 1.6037e-10, -5.4403e-11, -3.4107e-08, -2.1246e-08, -7.188e-10, 2.241e-10, 1.2819e-10, -2.1881e-12,
      -1.5282e-08, -2.556e-09, 3.3607e-10, -5.9268e-11, 2.724e-12, 0.0, -6.1691e-09, -6.498e-10, -1.5621e-11, -6.802e-12,
      0.0, 0.0, 1.0563e-09, 5.6306e-13, 2.5131e-13, 0.0, 0.0, 0.0, 6.0544e-13, 9.527e-12, 0.0, 0.0, 0.0, 0.0, -3.6011e-07,
      -5.2054e-07, 1.918e-08, 2.4479e-09, -4.409e-10, 3.1041e-11, -4.1808e-07, -1.4488e-08, 7.9121e-09, -1.5903e-09,
      -3.0854e-10, 6.5405e-12, -1.1704e-07, -1.9018e-08, -6.9269e-10, 2.5133e-10, 3.1558e-11, 0.0, -3.1465e-08,
      6.8301e-09, 4.0934e-11, -2.8695e-11, 0.0, 0.0, 5.6352e-09, 1.6669e-10, -3.6451e-12, 0.0, 0.0, 0.0, -5.6377e-11,
      -7.4477e-11, 0.0, 0.0, 0.0, 0.0, -8.5386e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0887e-07, 3.2279e-07, -9.8973e-09,
      -3.7494e-09, 2.5916e-10, -3.6332e-11, 8.5704e-08, -3.9857e-08, 2.2364e-09, -8.0116e-11, -1.6414e-10, 0.0,
      -4.3194e-08, -8.4653e-09, -8.3646e-10, 2.2955e-10, 0.0, 0.0, -1.1998e-08, -6.0397e-09, -2.5951e-10, 0.0, 0.0,
      0.0, -5.6851e-09, 6.4751e-10, 0.0, 0.0, 0.0, 0.0, 9.936e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3626e-07, -2.0469e-07,
      1.2009e-08, 6.8092e-11, 1.1325e-10, -1.7275e-07, -1.8686e-08, 1.3476e-09, 1.797e-10, 0.0, -3.7878e-08, -7.7252e-09,
      -5.2723e-10, 0.0, 0.0, -9.5917e-09, 1.5329e-09, 0.0, 0.0, 0.0, 2.6972e-09, 0.0, 0.0, 0.0, 0.0, -7.6332e-09,
      7.7396e-09, -4.3664e-10, 4.2347e-10, -9.6324e-09, -9.3744e-09, 2.3537e-10, 0.0, -5.7625e-09, -1.8077e-09,
      0.0, 0.0, 7.1335e-10, 0.0, 0.0, 0.0, -2.6665e-10, 5.3546e-09, -1.1233e-09, 1.9117e-09, -1.9858e-09, 0.0, 6.4519e-10,
      0.0, 0.0, -1.8684e-09, 2.075e-09, -1.6077e-10, -1.0917e-09, -5.9141e-10, -2.036e-10, 5.592e-09, -1.0637e-09,
      -4.473e-10, 5.7968e-11, -2.0911e-10, 5.5492e-11, -7.1218e-09, -1.2656e-08, -3.5703e-09, 4.6817e-09, -3.6155e-10,
      -2.3457e-10, -3.2422e-09, -3.9164e-10, 1.3344e-09, -3.6318e-10, 5.8413e-10, -7.9729e-11, 7.0251e-08, 1.7116e-07,
      5.8451e-08, -5.1728e-08, 2.3129e-08, 8.1063e-09, -5.9638e-09, 3.1409e-09, -4.1958e-09, 1.3402e-10, 1.7132e-09,
      -3.4781e-10, 4.0427e-09, 1.7169e-08, 8.4597e-09, 7.4718e-09, -6.773e-09, -6.0101e-11, 2.7344e-09, 4.5466e-10,
      -1.3225e-09, 4.1957e-11, 1.3986e-10, 6.543e-12, -1.2438e-08, -4.2675e-08, -1.6267e-08, 1.2206e-09, -2.0514e-09,
      -1.3758e-09, 1.6222e-09, -3.2135e-10, 4.0134e-10, -6.3839e-11, 3.2763e-11, -8.4801e-12, 3.8116e-09, 2.3462e-08,
      9.553e-09, -1.3014e-09, 2.0677e-09, 8.7983e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.91623, 0.025992, 0.17578,
      -0.084745, 0.0028021, -1.0935, 0.24447, 0.0053733, -0.0012973, 0.24075, 0.0091604, -0.00040214, 0.017254,
      8.8898e-05, 0.00018785, 0.020605, 0.00020834, 0.0, 0.0, 0.02122, 0.00038641, 0.0, 0.0, -0.9705, -0.0050573,
      0.0, 0.0, 0.097463, 0.00021637, 0.0, 0.0, 0.12196, 0.0001136, 0.0, 0.0, -0.084701, -5.0464e-06, 0.0, 0.0]
    - [-1.4061e-08, 1.1861e-07, 8.571e-09, -4.6603e-10, 8.4721e-11, -2.6576e-11, 3.9345e-08, -4.7086e-09, 1.5818e-08,
      3.131e-11, -9.0593e-11, -4.0877e-11, -2.417e-08, -6.1026e-09, 1.5744e-09, -4.0408e-11, 3.095e-11, 3.9542e-13,
      -1.3252e-08, 6.9709e-10, 2.9265e-10, -7.3876e-12, -1.5927e-12, 0.0, -6.4003e-09, 6.0927e-11, -1.0832e-11,
      -2.4547e-12, 0.0, 0.0, 9.3684e-11, -1.8477e-11, 1.105e-12, 0.0, 0.0, 0.0, 1.0985e-11, 3.9982e-12, 0.0, 0.0,
      0.0, 0.0, -1.3094e-08, -2.0256e-07, -1.6887e-08, -3.4711e-09, -2.7772e-10, -1.152e-10, -1.3676e-07, -6.1171e-09,
      5.0049e-09, -3.8557e-10, 1.6061e-10, -7.148e-12, -4.2836e-08, -3.2154e-08, 9.9477e-10, 1.5085e-10, 1.9665e-11,
      0.0, -1.8854e-08, -7.4395e-11, -4.6325e-11, -1.0525e-11, 0.0, 0.0, 3.0818e-09, -3.4499e-10, -2.5957e-11, 0.0,
      0.0, 0.0, -3.1628e-10, -1.3165e-10, 0.0, 0.0, 0.0, 0.0, -1.4366e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -4.9433e-08,
      1.0567e-07, 1.187e-08, 4.7998e-10, 3.4834e-10, -5.4124e-12, 1.3959e-08, -3.0355e-08, 6.5414e-09, -7.2087e-10,
      -1.065e-10, 0.0, -2.953e-08, 2.5465e-09, 9.7417e-10, -4.1917e-11, 0.0, 0.0, -6.7489e-09, -1.0198e-09, -4.7945e-11,
      0.0, 0.0, 0.0, -6.1025e-09, 1.0571e-09, 0.0, 0.0, 0.0, 0.0, 2.1614e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1047e-08,
      -7.1197e-08, -5.8621e-09, -9.8602e-10, 2.8229e-10, -5.2326e-08, 4.9681e-09, -1.3971e-09, 4.3342e-10, 0.0,
      -1.2509e-08, -9.1591e-09, -4.486e-10, 0.0, 0.0, -4.5461e-09, -1.3995e-09, 0.0, 0.0, 0.0, 2.3528e-09, 0.0,
      0.0, 0.0, 0.0, -3.7089e-08, -3.0103e-08, 2.8549e-09, -3.1712e-10, -2.0701e-08, 1.1189e-08, -1.8625e-09, 0.0,
      -2.5046e-09, -5.4414e-09, 0.0, 0.0, 5.2565e-09, 0.0, 0.0, 0.0, -3.4058e-09, -3.1168e-09, 1.5364e-09, -2.323e-09,
      2.7023e-09, 0.0, -5.4148e-11, 0.0, 0.0, -4.5493e-09, -2.5785e-09, -2.4542e-09, 1.088e-09, -2.3968e-11, -3.8089e-10,
      5.3868e-09, -2.013e-09, 1.2049e-09, 1.8546e-10, -1.8027e-09, 1.6682e-10, 1.1088e-08, 1.7661e-08, 8.7786e-09,
      -6.7456e-09, 4.663e-09, 2.7273e-11, -6.9632e-09, 2.7698e-09, -2.1335e-09, 7.007e-10, -5.4605e-10, -3.6706e-12,
      -1.211e-07, -2.4919e-07, -8.7684e-08, 7.6211e-08, -2.4719e-08, 8.1652e-09, -2.0656e-10, 1.5118e-10, 2.2673e-10,
      1.0284e-09, -3.3613e-09, 8.2496e-10, 2.3441e-08, 4.5243e-08, 1.193e-08, -1.4186e-08, 8.3034e-09, -2.5532e-09,
      3.0058e-09, -1.1175e-09, 1.5711e-09, -3.44e-11, -5.8365e-10, 1.3551e-10, 1.2518e-09, -2.4544e-09, 5.908e-10,
      -5.2087e-11, -1.1671e-09, -1.2575e-09, -1.3828e-10, -8.9898e-12, 3.186e-11, -1.0708e-11, 4.2594e-11, -1.1446e-12,
      -4.5065e-09, -1.7476e-09, -2.0171e-09, 1.2348e-09, 2.7253e-10, 1.1804e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2577,
      -0.022339, 0.11167, -0.043221, -0.00014183, 2.2923, 0.068723, 0.020941, -0.00046591, -0.4504, 0.0051656, 0.00010043,
      -0.020113, 7.4911e-05, -0.00015717, -0.023091, 0.00022243, 0.0, 0.0, -0.042107, -0.00036586, 0.0, 0.0, 1.5488,
      0.0047882, 0.0, 0.0, -0.36331, -0.001247, 0.0, 0.0, 0.0062722, -6.5315e-06, 0.0, 0.0, 0.032475, 0.00019547,
      0.0, 0.0]
    - [-2.803e-08, -7.5377e-08, 1.507e-08, 1.1025e-08, 6.1593e-10, 4.776e-10, -8.4783e-08, -1.639e-08, -2.3442e-09,
      3.8604e-09, -1.9787e-10, -8.9393e-11, -3.336e-08, 3.2726e-09, 2.6334e-10, -6.8923e-10, 1.3586e-10, 3.1731e-12,
      -2.6718e-08, -2.8712e-09, 3.3147e-10, -5.1832e-11, -4.4463e-14, 0.0, -1.4298e-08, -2.665e-09, -5.4379e-11,
      -7.5073e-12, 0.0, 0.0, -5.2993e-10, 1.2776e-13, -1.4177e-13, 0.0, 0.0, 0.0, 4.523e-11, -1.6535e-12, 0.0, 0.0,
      0.0, 0.0, 8.575e-08, 1.9371e-07, -1.2265e-08, 7.5345e-09, -1.4515e-09, 4.6512e-10, 1.188e-07, 9.1917e-09,
      -6.3405e-10, 9.0702e-10, -2.987e-10, -5.2007e-11, -1.1782e-08, -2.1984e-08, 1.9042e-09, -7.908e-11, 2.8763e-11,
      0.0, -1.8957e-08, -1.4315e-09, -3.7281e-12, 2.1303e-11, 0.0, 0.0, -2.8211e-09, -1.0871e-09, 4.9889e-12, 0.0,
      0.0, 0.0, -1.3099e-09, 2.7105e-10, 0.0, 0.0, 0.0, 0.0, 1.2289e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6283e-08, -5.7488e-08,
      5.8084e-09, 3.3886e-09, -1.2967e-09, 9.5945e-11, -6.3977e-08, -2.8176e-08, 2.714e-09, 1.7879e-10, 5.5022e-11,
      0.0, -3.3288e-08, 1.0051e-08, 3.5761e-09, 2.2892e-10, 0.0, 0.0, -2.9448e-08, -7.3509e-09, -5.5601e-10, 0.0,
      0.0, 0.0, -1.427e-08, -1.7297e-09, 0.0, 0.0, 0.0, 0.0, -7.9899e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.2519e-08, 6.362e-08,
      -5.9546e-09, 5.4772e-10, 8.5623e-12, 5.0578e-08, 2.1048e-08, -2.79e-09, -3.9267e-10, 0.0, 3.7378e-09, 2.944e-09,
      1.1727e-09, 0.0, 0.0, -5.3476e-09, -2.5418e-09, 0.0, 0.0, 0.0, 5.0179e-10, 0.0, 0.0, 0.0, 0.0, 1.6257e-08,
      9.9844e-09, -1.2651e-09, -8.1504e-11, 1.4608e-08, 8.0371e-09, -1.5538e-09, 0.0, 5.2036e-09, 2.1062e-09, 0.0,
      0.0, 3.5475e-09, 0.0, 0.0, 0.0, 1.1862e-09, 4.8334e-11, 1.5812e-10, 1.1687e-09, 4.7728e-10, 0.0, 7.9737e-10,
      0.0, 0.0, 1.7651e-09, 3.8996e-10, 1.4806e-09, 5.1317e-10, 4.5454e-10, 3.9953e-10, -2.2505e-09, 1.1943e-09,
      -8.3906e-10, 1.5015e-10, 2.842e-10, -1.2096e-10, -2.6108e-09, -3.0967e-09, -3.5447e-09, -1.7794e-09, -2.8961e-09,
      -1.6206e-09, 2.124e-09, -6.1871e-10, 3.517e-10, -1.0824e-10, -1.4235e-11, -1.4331e-11, 1.5653e-08, 9.7432e-09,
      2.4684e-08, 7.3656e-09, 2.0232e-08, 2.1886e-08, 2.3758e-09, -2.6603e-09, 3.7631e-09, -8.5544e-10, 1.2418e-09,
      9.4836e-11, 3.4375e-09, 6.2166e-09, 2.1627e-09, 2.5553e-09, 2.0834e-09, -1.8787e-09, -1.8264e-09, 7.2754e-10,
      -9.9699e-10, 2.3561e-10, -3.4619e-10, 1.6214e-10, -3.68e-09, -2.8151e-09, -2.9097e-09, -1.088e-09, -2.7954e-09,
      -2.3893e-09, -3.9199e-10, 1.7362e-10, -2.836e-10, 2.75e-11, -2.4339e-12, 2.9107e-12, 2.9323e-09, 7.1548e-11,
      1.7743e-09, -6.1333e-11, 1.2757e-09, 1.5924e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.04306, -0.16975, 0.20291,
      -0.081122, -0.00036177, -0.2758, -0.56494, 0.11538, -0.0023044, -0.20596, -0.020054, 0.0031646, -0.0069879,
      -0.00037259, -0.00010757, -0.01724, -0.0010332, 0.0, 0.0, 0.034383, 0.00080745, 0.0, 0.0, -0.18155, 0.0015621,
      0.0, 0.0, 0.0069631, -0.00067095, 0.0, 0.0, 0.0069695, -0.00012978, 0.0, 0.0, -0.0044001, 0.00018548, 0.0,
      0.0]
    - [1.1352e-07, 2.27e-07, -2.7553e-09, -1.358e-08, -4.5559e-10, -3.7401e-10, 1.0666e-07, 3.3605e-08, 4.2791e-09,
      -4.4226e-09, -1.0569e-10, -2.266e-10, -3.0928e-09, 1.2486e-08, -8.4823e-09, 6.4391e-10, 5.1493e-10, -3.8481e-12,
      1.2567e-08, 1.4641e-08, 1.2111e-09, -2.2469e-10, 5.0248e-12, 0.0, 1.7632e-09, -3.6263e-09, -1.35e-10, -2.1318e-11,
      0.0, 0.0, 1.1525e-09, -2.0386e-10, 2.667e-13, 0.0, 0.0, 0.0, -1.1109e-10, 2.433e-11, 0.0, 0.0, 0.0, 0.0, -2.0528e-07,
      -4.0266e-07, -5.6966e-09, -4.6591e-09, 3.2593e-10, -1.6298e-10, -1.6344e-07, 1.5068e-08, 1.0875e-08, -3.5255e-09,
      -3.3386e-10, 1.3744e-11, -2.2931e-09, 8.5013e-09, -1.1889e-09, 7.5836e-10, 7.2386e-11, 0.0, -3.0492e-09, 5.7509e-09,
      4.3416e-10, -5.5714e-11, 0.0, 0.0, -4.5569e-09, 7.2434e-10, -3.0782e-11, 0.0, 0.0, 0.0, 9.881e-11, 7.8592e-11,
      0.0, 0.0, 0.0, 0.0, -7.9814e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4941e-07, 2.8304e-07, 7.4959e-09, -7.2607e-09,
      1.4525e-09, 1.9868e-10, 1.2212e-07, 4.2831e-08, 9.5031e-10, -3.0191e-09, -4.0673e-10, 0.0, 2.6236e-09, 1.0631e-08,
      5.0956e-11, 1.127e-09, 0.0, 0.0, 6.5496e-09, 5.6205e-09, -2.9856e-10, 0.0, 0.0, 0.0, 3.1138e-09, -1.9519e-10,
      0.0, 0.0, 0.0, 0.0, 3.4437e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.9716e-08, -1.2994e-07, 1.9896e-09, -1.846e-10,
      5.9588e-10, -5.5753e-08, -9.0574e-10, 3.8253e-10, -8.371e-10, 0.0, -1.5821e-09, 7.2502e-09, 1.1396e-10, 0.0,
      0.0, -4.6554e-09, -8.6244e-10, 0.0, 0.0, 0.0, -1.3246e-09, 0.0, 0.0, 0.0, 0.0, 2.3358e-08, 3.5548e-08, -2.336e-09,
      7.69e-10, 1.5569e-08, -3.9319e-09, -1.0785e-10, 0.0, 3.543e-11, -6.1084e-10, 0.0, 0.0, -2.701e-10, 0.0, 0.0,
      0.0, 1.8232e-09, 6.7476e-09, -5.4559e-10, 3.0854e-09, -4.1873e-10, 0.0, 1.284e-11, 0.0, 0.0, 1.3831e-09, 3.2325e-09,
      1.7271e-09, -1.6153e-10, -1.2215e-10, 1.7825e-11, 2.4833e-10, 4.3908e-10, -7.2361e-10, 4.9795e-11, 3.6537e-10,
      -4.7884e-11, -6.3464e-09, -1.5105e-08, -6.2071e-09, 3.6908e-10, -1.8082e-10, 9.36e-10, 3.2692e-10, -5.3207e-10,
      7.436e-10, -7.0537e-11, -2.0016e-10, 5.0984e-11, -7.4475e-09, -1.1373e-08, -1.2966e-09, 1.2103e-08, -8.6134e-09,
      -1.1867e-08, -3.9814e-09, 8.027e-10, -4.1625e-10, 2.3226e-10, -2.7484e-10, 1.0069e-10, 6.0442e-08, 1.5378e-07,
      6.0775e-08, -1.0381e-08, 8.0971e-09, -1.5067e-09, 1.7526e-10, 5.0308e-10, -9.2915e-10, 1.0889e-10, -8.6248e-11,
      -9.1211e-12, -4.0934e-08, -1.0865e-07, -4.2397e-08, 4.7009e-09, -4.0816e-09, 2.7489e-09, 1.3854e-09, -1.1571e-10,
      3.7103e-11, -2.8654e-11, 1.2213e-11, -6.7925e-12, 1.581e-08, 4.6475e-08, 1.8605e-08, -1.5118e-09, 1.5484e-09,
      -1.3968e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.015532, -0.69552, 0.30552, -0.29413, 0.00058147, 0.12223, -0.34397,
      0.080676, -0.0028844, -0.18047, -0.01345, 0.0022537, -0.007417, -0.00023827, -0.00026648, -0.03012, -0.00069504,
      0.0, 0.0, 0.076048, 0.00070671, 0.0, 0.0, 0.15802, -0.0014542, 0.0, 0.0, -0.55578, -0.00055638, 0.0, 0.0,
      0.33841, 0.00048303, 0.0, 0.0, -0.13317, -0.0002264, 0.0, 0.0]
    - [-1.3173e-07, -2.6517e-07, -1.8886e-10, -5.5431e-09, -1.7576e-10, -1.9052e-10, -1.12e-07, -9.7328e-09, 3.3439e-09,
      -2.1008e-09, -1.2214e-10, -1.9811e-10, -1.6747e-08, 1.1047e-08, -6.9574e-09, 4.5471e-10, 4.4747e-10, -3.1329e-12,
      4.565e-09, 8.1305e-09, 1.1061e-09, -2.178e-10, 3.7557e-12, 0.0, -6.7805e-10, -2.7075e-09, -1.1432e-10, -1.8943e-11,
      0.0, 0.0, 1.1623e-09, -1.0877e-10, 7.4569e-13, 0.0, 0.0, 0.0, -8.0709e-11, 2.4296e-11, 0.0, 0.0, 0.0, 0.0,
      2.0393e-07, 4.586e-07, -1.0824e-08, -7.536e-09, -4.0808e-10, 2.8092e-11, 1.7273e-07, 2.5086e-08, 5.3172e-09,
      -3.1432e-09, -4.4367e-10, 1.4244e-11, 8.173e-10, -1.8198e-08, -1.4247e-09, 7.6432e-10, 8.1439e-11, 0.0, 1.9281e-09,
      6.8256e-09, 4.2716e-10, -4.9799e-11, 0.0, 0.0, 8.8331e-10, 8.8679e-10, -3.8923e-11, 0.0, 0.0, 0.0, 2.723e-10,
      -1.5153e-11, 0.0, 0.0, 0.0, 0.0, -8.8012e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6627e-07, -3.2266e-07, 7.4791e-09,
      -1.5341e-09, 1.0142e-09, 1.609e-10, -1.4327e-07, -5.4835e-09, 2.002e-09, -1.5879e-09, -4.2492e-10, 0.0, -1.3955e-08,
      9.5975e-09, -2.4299e-10, 9.1209e-10, 0.0, 0.0, 1.545e-09, 6.629e-10, -2.1738e-10, 0.0, 0.0, 0.0, 3.6066e-10,
      4.4405e-10, 0.0, 0.0, 0.0, 0.0, 4.2572e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 7.0565e-08, 1.4459e-07, -1.0102e-09,
      -2.3668e-09, 6.8166e-10, 5.256e-08, 7.2782e-09, -9.7093e-10, -4.1024e-10, 0.0, 2.2158e-09, -1.2799e-09, 5.2693e-11,
      0.0, 0.0, -7.0668e-10, 4.0839e-10, 0.0, 0.0, 0.0, 9.8022e-10, 0.0, 0.0, 0.0, 0.0, -3.5019e-08, -4.9007e-08,
      9.5161e-10, 4.7961e-10, -2.1488e-08, 4.3231e-09, -5.7428e-10, 0.0, 4.562e-11, -2.261e-09, 0.0, 0.0, 2.3571e-09,
      0.0, 0.0, 0.0, -2.7421e-09, -8.8387e-09, 2.4681e-10, -3.7781e-09, 4.3968e-10, 0.0, -1.6582e-10, 0.0, 0.0,
      -2.4635e-09, -4.6102e-09, -2.0699e-09, 2.6614e-10, 1.8252e-11, -5.8482e-11, 7.3215e-10, -5.8416e-11, -1.298e-10,
      6.5643e-11, -1.5143e-10, 2.0054e-12, 9.0342e-09, 2.0093e-08, 9.9693e-09, -6.8975e-10, 4.2926e-11, 1.018e-10,
      -1.5467e-09, 8.3973e-10, -8.6719e-10, 1.289e-10, 1.8421e-10, -3.1129e-11, -2.6783e-09, -1.3624e-08, -1.4375e-08,
      -1.2951e-08, 8.1043e-09, 3.1292e-10, 4.8388e-09, -1.5313e-09, 1.3882e-09, -5.6605e-10, 1.0579e-09, -6.1817e-11,
      -7.2052e-08, -1.8358e-07, -7.1874e-08, 1.1809e-08, -9.7272e-09, 1.828e-09, 2.6911e-10, -2.9654e-10, 4.9779e-10,
      -4.3435e-11, -1.6671e-11, 2.3128e-11, 5.0413e-08, 1.3252e-07, 5.208e-08, -5.6686e-09, 5.5412e-09, -2.1775e-09,
      -1.587e-09, 1.5941e-10, -8.7251e-11, 4.4565e-11, -4.6491e-11, 3.0953e-12, -2.0065e-08, -5.7129e-08, -2.2672e-08,
      1.9135e-09, -2.2097e-09, 1.2438e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.21842, -0.55954, 0.26078, -0.2716, 0.00043196,
      -0.081189, -0.10751, 0.053827, -0.0023463, -0.0073345, -0.0060033, 0.0013293, 0.00162, -0.00018565, 0.00022852,
      0.021372, -0.00048454, 0.0, 0.0, -0.070767, 0.00081441, 0.0, 0.0, -0.18662, -0.0043714, 0.0, 0.0, 0.66379,
      0.00082237, 0.0, 0.0, -0.41801, -0.00042041, 0.0, 0.0, 0.16759, 0.00019881, 0.0, 0.0]
    - [1.091e-08, 4.3101e-08, -3.7009e-09, 1.8559e-08, 6.7335e-10, 8.4583e-10, 3.587e-08, -2.2638e-08, 9.6259e-10,
      3.9526e-09, -5.2727e-11, -1.5975e-10, 1.0882e-08, -2.6349e-08, -4.0198e-09, -4.4468e-10, 3.5842e-10, 3.4121e-12,
      1.6045e-08, 3.7591e-09, 5.5827e-10, -1.7697e-10, -1.7828e-12, 0.0, 8.1529e-09, 1.5369e-10, -8.97e-11, -1.4054e-11,
      0.0, 0.0, 1.6898e-09, -4.5211e-11, 8.6755e-13, 0.0, 0.0, 0.0, -7.4637e-11, 2.4195e-11, 0.0, 0.0, 0.0, 0.0,
      -8.0102e-08, -1.6725e-07, 1.0858e-08, 4.3252e-09, -2.0888e-09, 8.5301e-10, -1.0271e-07, -8.5728e-08, 4.7254e-09,
      1.1045e-10, -7.8704e-10, -4.4971e-11, -1.7919e-08, -2.4743e-08, -1.2503e-09, 1.5804e-10, 7.2181e-11, 0.0,
      2.0308e-10, 6.1736e-09, 4.2452e-10, 5.1162e-11, 0.0, 0.0, -2.0059e-11, 2.6597e-09, -3.8131e-11, 0.0, 0.0,
      0.0, 9.1024e-10, -3.3792e-10, 0.0, 0.0, 0.0, 0.0, -1.4998e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 8.1623e-09, 3.2736e-08,
      -7.7887e-09, 3.698e-09, -1.6648e-09, 1.3845e-10, 2.7152e-08, -3.5562e-08, -6.6124e-09, 6.3338e-10, -9.2243e-11,
      0.0, 8.0191e-09, -1.3554e-08, -1.8961e-09, 1.1785e-10, 0.0, 0.0, 1.6312e-08, 5.3883e-11, 6.1685e-11, 0.0,
      0.0, 0.0, 9.0199e-09, 3.0831e-09, 0.0, 0.0, 0.0, 0.0, 1.185e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.2405e-08, -4.9977e-08,
      8.9261e-10, -1.1857e-09, 1.4097e-10, -4.6346e-08, -3.2416e-08, -1.4442e-10, 9.9193e-11, 0.0, -1.1663e-08,
      -6.2781e-09, 9.06e-11, 0.0, 0.0, -2.6086e-09, 2.135e-09, 0.0, 0.0, 0.0, -2.8496e-10, 0.0, 0.0, 0.0, 0.0, -5.974e-09,
      -2.8262e-09, 2.442e-10, -5.2813e-10, -9.0751e-09, -7.2084e-09, 9.294e-10, 0.0, -5.3525e-09, -3.6485e-09, 0.0,
      0.0, -1.4485e-09, 0.0, 0.0, 0.0, -3.8176e-10, 4.7892e-10, -1.0977e-10, -5.2941e-10, -1.0903e-10, 0.0, -5.9571e-10,
      0.0, 0.0, -6.3251e-10, -5.6734e-11, -9.2097e-10, -6.0725e-10, -5.8633e-10, -4.7832e-10, 6.5018e-10, -5.0629e-10,
      4.618e-10, -7.4561e-11, -1.4083e-10, 5.959e-11, 1.4842e-09, 7.1328e-10, 2.2348e-09, 1.0626e-09, 2.4125e-09,
      1.178e-09, -8.4964e-10, 3.9761e-10, -3.4965e-10, 9.9994e-11, -6.1114e-11, -8.3506e-13, -1.4938e-08, -1.8993e-08,
      -1.8965e-08, 2.4819e-09, -1.3888e-08, -1.0709e-08, -1.8115e-09, 2.1917e-09, -2.9325e-09, 1.0779e-09, -2.3003e-09,
      1.6313e-10, 5.2744e-09, 1.4592e-08, 5.5246e-09, -3.8152e-09, 2.1302e-10, 7.1786e-11, 8.3174e-10, -4.5981e-10,
      7.1495e-10, -8.1294e-11, -3.0003e-11, -6.6735e-11, -2.1835e-09, -9.5252e-09, -2.7044e-09, 5.428e-10, 1.3302e-09,
      1.1427e-09, 3.2596e-10, -1.4269e-10, 2.2946e-10, -3.5432e-11, 5.2476e-11, -9.9121e-12, 7.2689e-11, 4.5312e-09,
      7.3009e-10, 3.4952e-10, -5.317e-10, -5.6273e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.026275, -0.44458, 0.070644,
      -0.207, -0.00095161, 0.059068, 0.18873, -0.032125, -0.00014932, -0.018364, 0.0079655, -0.0010376, -5.8595e-05,
      0.00013411, 8.2174e-06, 0.00097966, 0.00032892, 0.0, 0.0, -0.0081846, -8.5139e-05, 0.0, 0.0, 0.17241, -0.0022655,
      0.0, 0.0, -0.064379, 0.0002442, 0.0, 0.0, 0.023481, 9.7896e-05, 0.0, 0.0, -0.0072326, -5.4875e-05, 0.0, 0.0]
    - [-1.2201e-08, -6.25e-08, -1.828e-09, 4.6342e-11, 1.9699e-10, -8.6299e-11, -1.4695e-08, 1.8525e-08, 1.1327e-08,
      -1.5495e-09, 2.5886e-10, 1.283e-11, -2.036e-09, -3.5414e-09, -1.3802e-09, 2.5107e-10, -3.2231e-11, -7.6546e-13,
      1.4682e-08, 1.9848e-09, -4.3544e-10, -1.6218e-11, 3.9259e-12, 0.0, 1.0617e-08, 4.1383e-10, 4.9272e-11, 2.943e-12,
      0.0, 0.0, 1.5321e-09, 2.9892e-10, -3.1135e-13, 0.0, 0.0, 0.0, 2.0595e-11, 1.4568e-12, 0.0, 0.0, 0.0, 0.0,
      1.8675e-08, 1.8604e-07, 3.5768e-09, -3.8643e-09, 6.2207e-10, -3.1342e-10, -1.7498e-08, -1.9368e-08, 9.604e-09,
      -7.2802e-10, 2.1189e-10, 3.3743e-11, -3.3974e-08, 8.4269e-09, -1.9631e-09, 3.3571e-10, -1.8259e-11, 0.0, -6.6548e-09,
      1.1143e-09, -4.9196e-10, -4.406e-11, 0.0, 0.0, 3.0352e-09, -2.0387e-10, 2.9152e-11, 0.0, 0.0, 0.0, 2.0055e-09,
      5.6715e-11, 0.0, 0.0, 0.0, 0.0, -1.51e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.3514e-09, -6.5743e-08, 1.5383e-09,
      -2.6103e-09, 6.5247e-10, -1.456e-10, -3.0292e-08, 7.311e-09, 4.679e-09, -6.6922e-10, -1.5945e-10, 0.0, -9.4196e-09,
      -2.9793e-09, -2.6854e-09, 6.436e-11, 0.0, 0.0, 1.6928e-08, 3.3001e-09, 1.6103e-11, 0.0, 0.0, 0.0, 1.0838e-08,
      1.1734e-09, 0.0, 0.0, 0.0, 0.0, 1.4049e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 6.2494e-09, 6.5966e-08, 6.4537e-10, -9.1606e-10,
      -4.7007e-11, -1.5814e-08, -1.5213e-08, 3.5214e-09, 2.1864e-10, 0.0, -1.6816e-08, -1.5957e-09, -4.1709e-10,
      0.0, 0.0, -2.7869e-09, 1.1503e-09, 0.0, 0.0, 0.0, -8.143e-11, 0.0, 0.0, 0.0, 0.0, 2.5461e-09, 6.489e-10, -6.2086e-10,
      1.5547e-10, -7.8844e-09, -5.5099e-09, 6.6723e-10, 0.0, -5.978e-09, -1.721e-09, 0.0, 0.0, -1.2552e-09, 0.0,
      0.0, 0.0, 3.9164e-10, -1.1397e-09, -2.2766e-10, -8.6364e-10, -4.0453e-10, 0.0, -6.1058e-10, 0.0, 0.0, 9.3828e-10,
      -2.591e-10, -7.958e-10, -4.1259e-10, -7.6693e-10, -2.1507e-10, -2.5302e-09, 4.445e-10, 2.5049e-10, -3.5338e-11,
      8.3925e-11, -2.4921e-11, 1.5639e-09, 1.6397e-09, 2.3012e-09, 1.3024e-09, 2.0439e-09, 1.1307e-09, 2.0485e-09,
      -6.1959e-10, 3.595e-10, -1.2575e-10, 4.861e-11, -6.9914e-12, -5.3087e-09, -8.7144e-09, -1.6118e-08, -3.8712e-09,
      -1.0604e-08, -1.3193e-08, 1.6662e-10, 1.5756e-09, -2.4776e-09, 6.8018e-10, -1.339e-09, -2.7721e-11, -8.3637e-09,
      -1.6644e-08, -7.4284e-09, -2.302e-09, -1.8994e-09, 1.2064e-09, -7.01e-10, 3.4142e-11, 7.4454e-11, 5.7883e-12,
      -2.8815e-11, -6.2128e-11, 5.2886e-09, 1.4674e-08, 7.2674e-09, 9.1892e-10, 1.9403e-09, 1.0876e-09, -1.2984e-10,
      -8.0694e-11, 1.7089e-10, -1.9814e-11, 3.8392e-11, -3.2764e-12, -1.5666e-09, -6.9723e-09, -3.4187e-09, -1.1194e-10,
      -6.8378e-10, -7.2983e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.26483, -0.11211, -0.12094, -0.11689, 0.0043737,
      0.72336, 0.67179, -0.070536, -0.0011869, -0.062809, 0.023008, -0.0019185, -0.0037177, 0.000263, -2.7683e-05,
      -0.0037233, 0.00074756, 0.0, 0.0, -0.006084, 0.0002155, 0.0, 0.0, 0.17572, -0.0062725, 0.0, 0.0, 0.0095827,
      0.0001686, 0.0, 0.0, -0.039919, 0.00013561, 0.0, 0.0, 0.022181, 1.3171e-05, 0.0, 0.0]
    - [2.8147e-09, 4.3998e-09, 2.1227e-09, -1.7806e-09, 4.3972e-09, -5.8716e-10, 4.2136e-09, 2.2165e-08, -9.8797e-10,
      -7.9542e-09, -3.0223e-10, 6.676e-11, -3.2599e-09, -6.0658e-09, -1.6045e-09, 9.2166e-10, -1.7578e-10, -9.5506e-12,
      -1.9963e-09, 2.5657e-09, -1.8855e-10, 6.0303e-11, 7.4057e-12, 0.0, -1.9597e-09, -1.0981e-09, 5.4952e-11, 1.1107e-11,
      0.0, 0.0, -1.0709e-09, 8.3252e-11, -2.6193e-13, 0.0, 0.0, 0.0, -2.1939e-11, -1.746e-11, 0.0, 0.0, 0.0, 0.0,
      2.7972e-08, 1.8037e-08, 1.569e-08, -4.0818e-09, 4.8074e-09, -1.6678e-09, 4.4073e-08, 3.7906e-08, 2.208e-10,
      -3.0487e-09, 1.0519e-09, 1.0058e-10, 1.6395e-08, 1.7564e-08, -6.8316e-10, 2.7749e-10, -3.8317e-11, 0.0, 2.9216e-09,
      -5.9993e-09, -2.3893e-10, -1.358e-10, 0.0, 0.0, -1.4458e-10, -1.6505e-09, 6.6197e-12, 0.0, 0.0, 0.0, 6.5408e-11,
      2.8133e-10, 0.0, 0.0, 0.0, 0.0, 7.1396e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2196e-08, 7.413e-10, 1.1927e-08, -1.2022e-08,
      4.2684e-09, -6.7896e-10, 1.2744e-08, 4.2674e-08, 7.1225e-09, -3.2406e-09, -1.1523e-10, 0.0, -2.1314e-09, 5.9981e-09,
      -2.4411e-10, 6.5324e-10, 0.0, 0.0, 4.3086e-10, 4.5132e-09, 3.4165e-10, 0.0, 0.0, 0.0, -2.2767e-09, -2.0832e-09,
      0.0, 0.0, 0.0, 0.0, -9.8105e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 8.7491e-09, 1.5423e-08, 9.512e-10, -1.291e-09, 8.1293e-10,
      1.6896e-08, 2.7741e-08, 1.687e-09, -3.1768e-10, 0.0, 8.4357e-09, 6.4555e-09, -1.1455e-09, 0.0, 0.0, 2.362e-09,
      -4.7293e-10, 0.0, 0.0, 0.0, -2.6245e-11, 0.0, 0.0, 0.0, 0.0, 2.0228e-09, 3.6925e-09, 2.1916e-10, 6.51e-10,
      4.2464e-09, 5.3761e-09, -3.2466e-10, 0.0, 3.5488e-09, 3.9607e-09, 0.0, 0.0, 1.2938e-09, 0.0, 0.0, 0.0, 1.0473e-10,
      2.9012e-10, 1.5636e-10, 3.6488e-10, 1.3614e-10, 0.0, 3.7487e-10, 0.0, 0.0, 8.1878e-11, 3.5606e-10, 4.4617e-10,
      5.3694e-10, 4.1627e-10, 3.8159e-10, 2.5958e-10, 1.7758e-11, -1.0388e-10, 2.4636e-11, -1.6007e-11, -4.2914e-12,
      -1.053e-09, -1.5237e-09, -1.5316e-09, -1.0961e-09, -1.2901e-09, -9.9677e-10, -1.4702e-10, -8.4362e-12, 3.9958e-11,
      -1.9998e-11, 6.0673e-11, 1.1108e-11, 1.058e-08, 1.8228e-08, 1.5796e-08, 4.9829e-09, 4.8979e-09, 6.7023e-09,
      4.0912e-10, -8.6176e-10, 1.169e-09, -5.3024e-10, 1.2605e-09, -1.3725e-10, -8.1e-10, -2.9344e-09, -2.2946e-09,
      -6.6649e-10, 1.5222e-09, -7.3092e-11, -1.2511e-10, 2.1538e-10, -3.6107e-10, 7.0085e-11, -1.1873e-10, 2.4097e-11,
      -4.2526e-10, 5.8617e-11, 1.6803e-10, 8.58e-10, -1.1837e-09, -2.035e-10, -3.6662e-11, 4.4508e-11, -7.8203e-11,
      1.9049e-11, -4.831e-11, 9.4536e-12, 3.6858e-10, 4.0588e-11, 2.6825e-10, -5.9061e-10, 4.5151e-10, -1.8576e-11,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.09598, 0.10512, -0.023523, 0.056099, 0.0016356, 0.27572, -0.15574, 0.014085,
      -5.2648e-05, 0.031388, -0.0047873, 0.00048785, -0.00092046, -2.4961e-05, -3.9955e-05, -0.0023434, -7.6427e-05,
      0.0, 0.0, 0.005322, -0.00029073, 0.0, 0.0, 0.057236, 0.0030554, 0.0, 0.0, -0.044572, -0.00023507, 0.0, 0.0,
      0.012671, 3.2095e-05, 0.0, 0.0, -0.00084849, -3.6668e-05, 0.0, 0.0]
    - [-1.8011e-10, 5.2028e-08, 7.6907e-09, 5.8506e-09, 1.8336e-09, 5.4007e-10, 2.5718e-08, 6.4425e-08, 3.2173e-08,
      4.3728e-09, 7.5034e-11, 9.4918e-11, -7.9308e-10, 7.1523e-08, 1.8552e-10, 8.8443e-10, -2.3249e-10, -1.835e-12,
      -1.5236e-09, 6.4451e-09, -3.7934e-11, 2.1204e-10, 2.3423e-12, 0.0, -1.4383e-09, -1.9765e-09, 3.9616e-11, 5.0771e-14,
      0.0, 0.0, -3.1356e-10, -4.9249e-10, -2.4288e-12, 0.0, 0.0, 0.0, -4.5299e-11, -1.2804e-11, 0.0, 0.0, 0.0, 0.0,
      1.447e-09, 1.1325e-07, 2.8469e-08, 3.6948e-09, -2.1074e-09, 2.4587e-10, -5.2106e-09, 1.7762e-07, 3.5022e-08,
      -1.6971e-09, -7.4214e-10, 1.3386e-11, -8.6009e-10, 3.5814e-08, 6.6612e-10, 6.2613e-10, -1.9442e-11, 0.0, 7.9307e-09,
      1.6582e-08, -4.413e-10, -3.2439e-11, 0.0, 0.0, 2.2344e-09, -5.2041e-09, 4.1406e-11, 0.0, 0.0, 0.0, -6.438e-10,
      3.7547e-10, 0.0, 0.0, 0.0, 0.0, 5.7004e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.7305e-09, 2.6481e-08, 1.0049e-08, -2.75e-09,
      -1.4001e-10, -1.4163e-10, 8.2123e-09, 7.6668e-08, 1.8409e-08, 3.8537e-10, -4.0852e-10, 0.0, 1.6787e-10, 5.6595e-08,
      -1.6947e-10, -1.2098e-10, 0.0, 0.0, -4.8108e-09, 6.3524e-09, -7.2553e-10, 0.0, 0.0, 0.0, -8.8887e-10, -3.9739e-09,
      0.0, 0.0, 0.0, 0.0, 2.6812e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1977e-09, 3.4495e-08, 1.063e-08, -2.1692e-09,
      4.813e-10, -1.3165e-08, 3.5818e-08, 1.1055e-09, 5.0031e-10, 0.0, -3.9149e-09, 9.1204e-09, -1.1189e-09, 0.0,
      0.0, 3.7597e-09, -3.4687e-09, 0.0, 0.0, 0.0, 1.4169e-09, 0.0, 0.0, 0.0, 0.0, -7.4032e-10, -2.5018e-09, -1.2808e-09,
      -2.1368e-10, -2.2828e-09, -4.5797e-10, -1.1686e-09, 0.0, -2.4886e-10, -5.7586e-09, 0.0, 0.0, -5.2316e-10,
      0.0, 0.0, 0.0, -1.8385e-11, -1.0939e-09, -1.0758e-09, 1.9359e-11, -2.0673e-09, 0.0, 2.0033e-10, 0.0, 0.0,
      1.1412e-11, -6.503e-10, 1.2656e-10, -1.406e-10, -5.9423e-11, 1.0779e-10, -9.421e-11, 8.115e-10, -1.0984e-09,
      1.234e-10, 4.1317e-10, -1.0962e-10, -3.9392e-10, 2.9514e-09, 1.4196e-09, 3.5424e-09, -1.5598e-09, 1.7819e-09,
      1.4484e-09, -1.8439e-09, 2.2516e-09, -5.9769e-10, 4.8143e-10, -6.8101e-11, -1.3537e-08, -2.8548e-08, -3.4902e-08,
      -5.4969e-08, 1.0667e-08, -1.6969e-08, 4.7341e-10, -3.5253e-10, 1.1616e-10, -1.0046e-09, 3.1975e-09, -7.3982e-10,
      -2.4313e-10, 3.4868e-09, 5.0448e-09, 1.018e-08, -5.24e-09, 2.2311e-09, -1.4903e-10, 9.4669e-10, -1.7286e-09,
      1.5735e-10, 7.6325e-11, 8.9574e-11, 8.4627e-10, 2.281e-09, 1.484e-09, 1.8087e-09, 4.6083e-10, -8.1672e-10,
      1.367e-10, -2.8119e-11, 3.3034e-11, -3.725e-12, 9.2278e-13, 1.2063e-11, -4.7044e-10, -2.2238e-09, -3.6181e-10,
      -2.2147e-09, 1.8932e-10, 6.0643e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.42321, 0.21601, 0.18194, 0.13189, 0.003815,
      -0.3195, 0.41525, 0.017727, -0.0010952, 0.0223, 0.01727, -0.00076072, 0.0084214, 0.0001522, 0.0001673, 0.012991,
      0.00034432, 0.0, 0.0, -0.0018067, 0.00075386, 0.0, 0.0, -0.58024, -0.0083481, 0.0, 0.0, 0.1774, 0.00012937,
      0.0, 0.0, 0.0036744, 2.4794e-05, 0.0, 0.0, -0.027239, 0.00017815, 0.0, 0.0]
    - [1.9169e-09, -4.7466e-08, -1.3806e-08, -5.0522e-09, -1.4392e-09, -1.5484e-10, -3.3583e-08, 1.1143e-08, -3.1141e-08,
      -2.9065e-09, 8.4376e-13, -1.0969e-11, 1.4947e-08, -1.7606e-08, 1.267e-09, 1.2177e-10, 3.3144e-11, -6.4859e-12,
      -3.7148e-09, 2.8587e-09, 2.9854e-11, 7.5557e-11, 9.5444e-12, 0.0, -3.7682e-09, 2.4477e-09, -6.5635e-11, -7.6383e-12,
      0.0, 0.0, 5.6871e-10, -6.2962e-10, -2.4286e-12, 0.0, 0.0, 0.0, -1.8582e-11, 1.615e-11, 0.0, 0.0, 0.0, 0.0,
      -2.7259e-08, 2.2679e-08, 1.3005e-08, -6.2487e-10, 1.2272e-09, -1.111e-10, -1.9003e-08, -8.4829e-08, -4.707e-09,
      -2.8481e-09, 1.6576e-11, 2.2037e-11, -4.0339e-08, 3.4689e-09, 5.2562e-10, -1.0066e-09, -3.0253e-11, 0.0, 3.0751e-09,
      6.5122e-10, 5.0081e-10, 4.0228e-11, 0.0, 0.0, 6.0453e-09, 3.518e-09, -2.146e-11, 0.0, 0.0, 0.0, -1.2046e-09,
      -4.644e-10, 0.0, 0.0, 0.0, 0.0, -4.6177e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0884e-08, -4.3085e-08, -1.695e-08,
      7.8381e-10, 8.278e-11, -2.2802e-11, -3.3124e-08, -2.0236e-08, -1.0737e-08, 1.0202e-09, 3.0723e-10, 0.0, 6.2384e-09,
      -9.781e-09, 1.175e-09, 6.3605e-11, 0.0, 0.0, -8.7456e-09, 6.2248e-10, 1.9269e-10, 0.0, 0.0, 0.0, -3.7043e-09,
      1.549e-09, 0.0, 0.0, 0.0, 0.0, 1.0616e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1895e-08, 5.315e-10, 3.3392e-09, 9.5028e-10,
      -9.0805e-10, -2.0991e-08, -3.245e-08, -2.2275e-09, 8.1159e-10, 0.0, -1.5089e-08, -5.2149e-09, 4.9074e-10,
      0.0, 0.0, -6.7112e-10, 3.0988e-09, 0.0, 0.0, 0.0, 1.4825e-09, 0.0, 0.0, 0.0, 0.0, -3.4682e-09, -5.9503e-09,
      -1.9638e-09, 8.0429e-10, -7.5511e-09, -1.4061e-08, 1.515e-09, 0.0, -5.3047e-09, 4.6155e-10, 0.0, 0.0, -5.6549e-09,
      0.0, 0.0, 0.0, -1.5167e-10, -1.0501e-09, -1.1533e-09, -8.4835e-10, -2.1002e-09, 0.0, -3.4965e-10, 0.0, 0.0,
      8.4651e-12, -8.0082e-10, -8.0544e-10, -1.3572e-09, -7.021e-10, -7.4997e-11, -9.5697e-10, 1.5618e-10, -5.0155e-11,
      -1.9313e-10, 7.1053e-10, 9.0694e-12, 2.2307e-09, 4.1811e-09, 3.713e-09, 6.0241e-09, -2.1695e-10, -8.912e-11,
      1.1736e-09, -6.5381e-10, 6.091e-10, -2.009e-10, 2.3693e-10, 2.8457e-11, -3.0332e-08, -4.8911e-08, -5.5346e-08,
      -6.454e-08, 8.7231e-09, -2.9456e-09, 5.4404e-10, 1.448e-10, -7.6932e-10, -7.9377e-10, 2.9668e-09, -4.3116e-10,
      5.8983e-10, 7.1073e-09, 9.6005e-09, 1.2755e-08, -1.0266e-08, 4.3868e-09, 3.0654e-10, 1.7609e-11, -1.8212e-10,
      -2.5434e-10, 9.6326e-10, -1.3915e-10, 1.456e-09, 2.0289e-09, 1.4158e-10, -1.3396e-09, 1.9378e-09, -2.1796e-09,
      3.6285e-11, -3.477e-11, 6.9245e-11, 8.0828e-12, -5.2506e-11, 1.0999e-12, -9.6286e-10, -1.8406e-09, -8.5505e-10,
      -4.1655e-11, -3.0907e-10, 8.1359e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0705, 0.17948, 0.05281, 0.15071, -0.0043248,
      -1.9702, -0.30459, 0.015914, 0.0012119, 0.33431, -0.014529, 0.00068154, 0.01159, -8.7595e-05, 3.919e-05, 0.01041,
      -0.00020009, 0.0, 0.0, 0.04159, -0.00064677, 0.0, 0.0, -1.0999, 0.0029407, 0.0, 0.0, 0.25866, 0.0014372, 0.0,
      0.0, -0.024976, -0.00017449, 0.0, 0.0, -0.0081322, -0.00029119, 0.0, 0.0]
    - [-7.3546e-09, -7.4688e-09, -8.4339e-09, 3.6129e-09, 3.4931e-09, -2.4078e-10, 2.1187e-08, -5.0728e-08, 1.3814e-08,
      2.4151e-09, 2.617e-10, -8.0266e-11, -3.3076e-09, -1.8914e-08, -1.9594e-09, 1.3551e-09, 1.6473e-10, -1.7139e-11,
      1.0485e-09, -5.0055e-10, 9.1635e-10, 5.4353e-11, 5.9994e-12, 0.0, -3.4952e-09, 3.3572e-09, -9.7092e-11, -4.9233e-12,
      0.0, 0.0, -2.5195e-10, -6.1927e-10, 1.7421e-13, 0.0, 0.0, 0.0, 2.638e-12, 2.1631e-11, 0.0, 0.0, 0.0, 0.0,
      1.2894e-08, -6.9725e-08, -3.0131e-09, 3.7362e-10, 2.0503e-09, -8.6818e-10, -4.4037e-09, -8.5499e-08, -8.8261e-09,
      -4.3352e-09, 5.1857e-10, 4.6179e-11, -3.4957e-09, -2.7529e-08, 1.1091e-09, -6.1702e-10, 2.2983e-11, 0.0, 3.7885e-09,
      -2.0631e-09, 1.1961e-09, -2.7325e-11, 0.0, 0.0, 1.9391e-09, 5.897e-09, -7.9774e-11, 0.0, 0.0, 0.0, -1.181e-09,
      -5.6836e-10, 0.0, 0.0, 0.0, 0.0, -4.1292e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.5996e-10, -4.0744e-08, -6.8778e-09,
      -5.9923e-09, 1.5606e-09, -2.8595e-10, -5.4137e-09, -4.2336e-08, -1.5402e-08, -3.3338e-09, -7.8764e-11, 0.0,
      4.3944e-10, -3.4967e-08, 3.8931e-10, 1.8326e-10, 0.0, 0.0, -3.5768e-09, 3.5873e-10, 6.5425e-10, 0.0, 0.0,
      0.0, -3.3315e-09, 1.746e-09, 0.0, 0.0, 0.0, 0.0, 4.3395e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6316e-09, -2.1728e-08,
      -5.5e-09, -1.2775e-09, 6.3966e-10, -1.301e-09, -3.4322e-08, -3.8449e-09, 1.9689e-10, 0.0, -4.1776e-09, -7.9099e-09,
      -3.4932e-10, 0.0, 0.0, -7.3256e-10, 3.9142e-09, 0.0, 0.0, 0.0, 4.1191e-10, 0.0, 0.0, 0.0, 0.0, -2.2691e-09,
      -2.7043e-09, -7.6934e-10, 5.206e-10, -2.8888e-09, -6.5135e-09, 8.6866e-10, 0.0, -1.8226e-09, 1.6136e-09, 0.0,
      0.0, -1.8716e-09, 0.0, 0.0, 0.0, -1.759e-10, -9.0953e-12, 5.2043e-11, -4.9944e-10, 9.4247e-11, 0.0, -2.3861e-10,
      0.0, 0.0, -1.6242e-10, -1.0939e-10, -5.0391e-10, -5.4521e-10, -2.7062e-10, -2.3131e-10, -1.2744e-10, -4.574e-10,
      5.7673e-10, -1.9212e-10, 2.0243e-10, 7.8232e-11, 1.4733e-09, 7.8909e-10, 1.4256e-09, 1.0307e-09, 4.4239e-10,
      -5.3795e-10, -6.1045e-10, 9.7809e-10, -1.2576e-09, 2.9915e-10, -1.4337e-10, 7.2341e-11, -7.9978e-09, -1.1963e-08,
      -8.0833e-09, -2.0915e-09, -1.3316e-09, 3.9883e-09, 5.0008e-10, -3.6406e-10, 4.2177e-10, -2.0055e-10, 5.4946e-10,
      7.4581e-11, 2.9131e-10, 4.0046e-10, 1.0463e-09, 5.9353e-10, -2.0273e-09, 4.8128e-10, 2.6051e-10, -4.8735e-10,
      8.224e-10, -1.7778e-10, 3.3187e-10, -8.7967e-11, 6.1998e-10, 8.701e-10, -1.5504e-10, -1.4634e-09, 6.6218e-10,
      -1.0852e-10, -1.1112e-10, 1.7463e-11, -1.1712e-11, 1.4117e-11, -4.5755e-11, -3.639e-12, -4.0322e-10, -1.8655e-10,
      -4.3995e-10, 1.0708e-09, -2.4622e-10, -1.1349e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.44762, 0.11725, 0.02605,
      0.17566, -0.0078482, -0.94641, -0.70592, 0.043338, 0.0020378, 0.25609, -0.028052, 0.001745, 0.0038826, -0.00026061,
      -4.7709e-05, 0.0037307, -0.00068082, 0.0, 0.0, 0.013555, -0.00073181, 0.0, 0.0, -0.1994, 0.007963, 0.0, 0.0,
      0.026131, 0.00065087, 0.0, 0.0, -0.01423, -9.2246e-05, 0.0, 0.0, 0.012193, -0.00029836, 0.0, 0.0]
    - [9.8119e-09, 1.7138e-09, 5.1719e-09, -3.4553e-09, -1.8468e-09, 3.3339e-11, 2.2951e-08, -7.1882e-09, -4.3393e-09,
      -5.1364e-09, -8.1084e-10, 6.7567e-11, -1.8126e-09, 1.1877e-08, -6.6329e-09, 1.7352e-09, -1.1947e-10, -8.4083e-12,
      1.0729e-08, 6.9091e-10, 1.5765e-09, 2.7908e-10, -5.3102e-12, 0.0, -2.0635e-09, 2.9606e-09, -9.2767e-11, -6.1831e-12,
      0.0, 0.0, -8.6142e-10, -1.2842e-09, -1.6051e-12, 0.0, 0.0, 0.0, -4.1316e-11, 1.1298e-11, 0.0, 0.0, 0.0, 0.0,
      -3.3204e-08, -6.6543e-08, -3.2174e-08, -8.1561e-09, -2.0904e-09, 7.1509e-10, -3.7338e-08, -3.9679e-08, 3.8551e-09,
      -2.2136e-09, -8.8154e-10, -2.5673e-11, -4.3067e-09, -4.8893e-08, 1.0224e-09, 1.0504e-09, 8.3463e-11, 0.0,
      -4.8762e-09, 1.6642e-08, 1.6599e-09, 3.8531e-11, 0.0, 0.0, -6.3016e-10, 1.6662e-09, -7.871e-11, 0.0, 0.0,
      0.0, -2.23e-09, -4.6316e-10, 0.0, 0.0, 0.0, 0.0, 1.8625e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 6.9621e-09, 1.1625e-08,
      8.0933e-09, -5.1319e-10, -4.0669e-10, 3.8796e-10, 1.8824e-08, -9.2045e-09, 6.0812e-11, -9.1858e-10, 3.9055e-11,
      0.0, -4.2401e-09, 2.6793e-09, -1.8968e-09, -2.444e-10, 0.0, 0.0, 8.4258e-09, -1.5368e-09, 1.2863e-10, 0.0,
      0.0, 0.0, -6.9232e-10, -8.335e-10, 0.0, 0.0, 0.0, 0.0, 3.7728e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -9.9822e-09, -1.5964e-08,
      -4.8151e-09, -1.0268e-09, 8.9738e-10, -2.0918e-08, -2.4779e-08, -4.0911e-11, -2.2298e-10, 0.0, -8.2321e-09,
      -5.6133e-09, -1.7944e-09, 0.0, 0.0, -5.598e-09, -3.9328e-10, 0.0, 0.0, 0.0, 1.1547e-09, 0.0, 0.0, 0.0, 0.0,
      -4.1253e-09, -1.2479e-09, 2.0827e-10, -3.7939e-10, -7.4239e-09, -3.0403e-09, -2.817e-10, 0.0, -3.7974e-09,
      -7.4567e-09, 0.0, 0.0, 3.0155e-09, 0.0, 0.0, 0.0, -2.7753e-10, 3.0317e-10, 6.0056e-10, -7.3153e-10, 9.0721e-10,
      0.0, -5.6216e-10, 0.0, 0.0, -3.3374e-10, 2.3513e-10, -9.131e-10, -6.4647e-11, -4.3717e-10, -5.7697e-10, 6.536e-11,
      -6.5978e-10, 9.1005e-10, -8.635e-11, -3.8962e-10, 9.0803e-11, 1.9194e-09, -8.6931e-10, 1.8744e-09, -1.5271e-09,
      2.9437e-09, 1.3971e-09, -1.5757e-09, 1.7458e-09, -2.069e-09, 5.761e-10, -4.8371e-10, 1.0401e-10, 3.7414e-09,
      1.0192e-08, 1.1593e-08, 3.0634e-08, -1.8084e-08, -9.3503e-09, -3.9703e-10, 5.206e-10, -4.989e-10, 8.6073e-10,
      -2.192e-09, 1.0763e-09, -2.7422e-09, -9.7116e-09, -8.2267e-09, -9.6097e-09, 3.0483e-09, -2.3363e-09, 2.3031e-10,
      -6.6054e-10, 1.1786e-09, -7.0286e-11, -1.3246e-10, 7.2823e-11, 2.1262e-09, 4.2883e-09, 3.3374e-09, 7.5746e-10,
      8.1352e-10, 8.1557e-10, -3.3366e-11, -2.2218e-11, 4.5914e-11, -1.5933e-11, 5.012e-11, -1.2023e-11, -1.0085e-09,
      -9.7871e-10, -1.61e-09, 7.5761e-10, -5.8583e-10, 7.714e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.30611, 0.32738,
      0.31679, 0.42708, -0.0074877, 0.67939, -0.39573, 0.028665, 0.0031999, -0.17079, -0.0018112, -0.00049255, -0.0076798,
      0.00017846, -3.898e-05, -0.0070749, 0.00020995, 0.0, 0.0, -0.025745, -0.00083553, 0.0, 0.0, 0.6727, 0.0037163,
      0.0, 0.0, -0.13145, -0.0002305, 0.0, 0.0, -0.010201, 7.3148e-05, 0.0, 0.0, 0.017776, 3.8494e-05, 0.0, 0.0]
    - [-3.3523e-08, -2.687e-08, -2.0457e-08, -2.3281e-09, -1.2578e-09, 4.4578e-10, -3.3106e-08, -3.3022e-08, -1.5803e-09,
      -5.246e-09, 2.1601e-10, 2.8569e-10, -2.6571e-08, -1.614e-08, -5.8442e-09, 2.2467e-09, -3.1026e-10, -2.0297e-12,
      -1.3634e-09, -6.761e-09, 4.2172e-10, 1.3793e-10, -2.595e-11, 0.0, 8.5251e-09, 6.2187e-10, 4.4005e-11, 1.7448e-11,
      0.0, 0.0, -4.9539e-10, 3.2365e-10, 2.331e-12, 0.0, 0.0, 0.0, 1.3501e-10, -1.5855e-11, 0.0, 0.0, 0.0, 0.0,
      4.5475e-08, 1.2686e-08, 7.984e-09, -4.0085e-09, -1.0528e-09, 1.0177e-09, 9.3483e-08, 4.1933e-08, 8.1446e-09,
      -4.3763e-09, -1.6232e-09, 7.9356e-12, 3.4472e-08, -1.6451e-08, -3.921e-09, 1.7281e-09, 9.9581e-11, 0.0, 2.0929e-08,
      7.3882e-09, 5.0241e-10, 2.3965e-11, 0.0, 0.0, -8.4922e-09, -1.9247e-10, -4.3789e-11, 0.0, 0.0, 0.0, 2.2854e-09,
      2.6572e-10, 0.0, 0.0, 0.0, 0.0, 7.397e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5124e-08, -3.2696e-08, -1.7715e-08,
      -4.8524e-09, -3.727e-10, 2.5295e-10, -2.7594e-08, -1.7954e-08, -5.6044e-09, -4.0459e-10, -3.7432e-10, 0.0,
      -1.3131e-08, -1.9533e-08, -2.4735e-09, -3.8377e-11, 0.0, 0.0, -4.5033e-10, -2.7569e-09, 3.2881e-10, 0.0, 0.0,
      0.0, 9.0641e-09, -2.0726e-09, 0.0, 0.0, 0.0, 0.0, -5.7366e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.464e-08, 7.8368e-09,
      5.2665e-09, -8.3759e-10, 6.4206e-10, 4.1212e-08, 1.8108e-08, -1.6082e-09, -4.5184e-10, 0.0, 2.5653e-08, 7.286e-09,
      1.0467e-09, 0.0, 0.0, 9.1669e-09, 1.9137e-10, 0.0, 0.0, 0.0, -2.7375e-09, 0.0, 0.0, 0.0, 0.0, 6.7029e-09,
      3.399e-09, -4.0737e-10, -1.5272e-10, 1.1867e-08, 2.6924e-09, 8.58e-10, 0.0, 1.0997e-08, 7.9683e-09, 0.0, 0.0,
      1.6132e-09, 0.0, 0.0, 0.0, 3.4578e-10, 1.4419e-10, -7.4823e-10, 1.0005e-09, -8.1515e-10, 0.0, 1.0936e-09,
      0.0, 0.0, 3.114e-10, 2.2548e-11, 1.3501e-09, 1.8434e-11, 1.0465e-09, 4.7764e-10, 6.1099e-10, 6.3409e-10, -1.241e-09,
      -3.7449e-11, 9.861e-10, -8.1083e-11, -3.3819e-09, -9.1092e-10, -2.1151e-09, 1.5081e-09, -6.2485e-09, -1.8257e-09,
      1.1126e-09, -1.1097e-09, 1.2352e-09, -4.2477e-10, 5.6956e-10, -2.8819e-11, 7.0935e-09, 3.2291e-09, -1.2375e-09,
      -2.5876e-08, 2.9772e-08, 1.4781e-08, 9.7809e-10, -1.601e-09, 2.1368e-09, -1.1219e-09, 2.7475e-09, -5.2105e-10,
      4.2293e-09, 1.0264e-08, 8.2452e-09, 6.7343e-09, 1.0985e-09, -5.942e-10, -3.5425e-10, 6.7281e-10, -1.1452e-09,
      1.691e-10, -1.9265e-10, 2.7441e-11, -3.7269e-09, -6.6468e-09, -4.149e-09, 4.1596e-10, -2.8365e-09, 1.6501e-10,
      -3.588e-11, 1.0035e-10, -1.8953e-10, 1.6172e-11, -9.5107e-12, 1.2416e-13, 1.7986e-09, 2.2153e-09, 2.0209e-09,
      -1.2019e-09, 1.0505e-09, -3.3105e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.22192, 0.1702, -0.013928, 0.033404,
      0.00046089, -0.028385, -0.42267, 0.075201, -0.0019352, 0.027441, -0.013338, 0.001668, 0.0038283, -0.00024541,
      1.8511e-05, 3.1519e-05, -0.00076827, 0.0, 0.0, 0.030235, 0.00087697, 0.0, 0.0, -0.58696, -0.0029097, 0.0,
      0.0, 0.081967, -1.4658e-05, 0.0, 0.0, 0.037906, 5.632e-06, 0.0, 0.0, -0.031545, 6.9776e-05, 0.0, 0.0]
    - [8.9639e-09, -1.0597e-08, 3.0372e-09, -3.0787e-09, 9.697e-10, 8.3356e-12, 1.0524e-08, -1.6287e-08, -4.5576e-09,
      -2.3214e-09, 1.7829e-10, 1.1768e-10, 6.0545e-09, -4.8394e-09, 3.4036e-09, 2.7913e-11, -2.6382e-11, 3.9636e-12,
      1.9604e-09, -7.7434e-09, 2.343e-09, -2.8076e-10, -3.2128e-11, 0.0, 6.3161e-10, 1.0758e-09, 2.7837e-10, 1.1627e-11,
      0.0, 0.0, -4.1305e-10, 6.2295e-10, 9.5023e-12, 0.0, 0.0, 0.0, -6.0317e-10, -3.6818e-11, 0.0, 0.0, 0.0, 0.0,
      -1.2878e-08, -3.1603e-08, -1.4201e-08, 1.5986e-09, -2.0269e-10, 1.2332e-10, -1.1587e-08, -3.823e-08, -3.2991e-09,
      -2.0706e-10, -8.1968e-10, 3.6398e-12, -1.7122e-09, -1.4467e-08, -1.0893e-09, 2.0553e-09, 1.0265e-10, 0.0,
      2.6626e-09, 9.6297e-09, -4.0895e-10, -5.8358e-11, 0.0, 0.0, -4.9951e-10, -3.8983e-09, -1.0592e-10, 0.0, 0.0,
      0.0, 1.5391e-09, -4.1127e-10, 0.0, 0.0, 0.0, 0.0, 9.9363e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.4133e-09, -1.5698e-08,
      -2.2955e-09, -2.9137e-09, 6.268e-10, -6.0339e-11, 9.6719e-09, -2.0027e-08, -2.6382e-09, -1.0778e-09, -2.2421e-10,
      0.0, -1.0545e-09, -2.0672e-08, -1.2297e-09, 4.0087e-10, 0.0, 0.0, 2.3568e-10, -2.5584e-09, -5.5479e-10, 0.0,
      0.0, 0.0, 3.5468e-10, 3.5685e-09, 0.0, 0.0, 0.0, 0.0, -2.8903e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.3985e-09, -1.6272e-08,
      -1.887e-09, -9.6185e-10, 7.3149e-10, -6.4931e-09, -2.0067e-08, -1.1957e-09, -6.9931e-10, 0.0, -5.1726e-09,
      -9.9301e-09, -9.356e-11, 0.0, 0.0, 4.7621e-09, -3.1179e-09, 0.0, 0.0, 0.0, 2.0367e-09, 0.0, 0.0, 0.0, 0.0,
      -9.6723e-10, -8.0934e-10, -1.0647e-10, -1.416e-10, -2.494e-09, -5.0873e-09, 1.06e-10, 0.0, -1.6398e-09, -1.743e-09,
      0.0, 0.0, -2.1456e-09, 0.0, 0.0, 0.0, -5.1741e-11, 1.8427e-10, 7.5008e-11, -3.1105e-10, -2.9462e-10, 0.0,
      -7.2235e-11, 0.0, 0.0, -3.8611e-11, 5.9382e-11, -4.2334e-10, -4.6774e-10, -7.7859e-11, -3.455e-10, -1.7077e-10,
      -3.829e-10, 6.5323e-10, -1.4412e-13, -4.6032e-10, 5.4119e-11, 8.2199e-10, 1.3435e-10, 3.6289e-10, 1.0914e-09,
      1.3555e-09, 2.0677e-10, -3.5894e-10, 5.1353e-10, -6.2164e-10, 1.8151e-10, -2.2744e-10, -3.3596e-11, -2.9502e-09,
      -2.0002e-09, -3.8547e-09, -8.6304e-09, -1.672e-09, 2.1272e-09, 1.5854e-10, -1.0411e-10, 2.632e-10, 9.4591e-12,
      -5.6839e-10, -6.5725e-10, 3.9035e-10, 1.1239e-09, 1.0906e-09, 8.9828e-10, -1.1989e-09, 2.943e-10, 1.0544e-10,
      -2.9108e-10, 5.088e-10, -5.2605e-11, -1.9873e-11, -3.0002e-11, 6.3339e-12, -8.8316e-10, -7.6649e-10, -4.1495e-10,
      8.3941e-10, -2.9134e-10, -1.1202e-11, -1.0626e-11, 1.3359e-11, -6.5207e-12, 2.32e-11, 1.2662e-11, -7.5655e-11,
      6.2491e-10, 7.2791e-11, 3.2325e-10, -2.7733e-10, 1.3143e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.11495, 0.057063,
      0.19638, -0.18165, 0.027622, 0.096291, -0.26712, 0.080906, -0.0024003, 0.0049431, -0.0025513, 0.00019396,
      0.00080823, 0.00013325, 1.1684e-05, 0.0012297, 0.00021883, 0.0, 0.0, 0.00073069, -0.00089338, 0.0, 0.0, -0.060909,
      0.00418, 0.0, 0.0, 0.019951, 0.00023795, 0.0, 0.0, -0.0028104, -0.00010976, 0.0, 0.0, -0.00057339, 6.4458e-06,
      0.0, 0.0]
    - [7.3334e-09, 5.6626e-09, 9.3754e-10, -2.0282e-09, 7.6053e-10, -1.5297e-10, 1.7089e-08, 1.0833e-09, 5.3367e-10,
      -4.2159e-09, 1.4281e-10, 3.7631e-10, -9.0628e-10, 1.0503e-08, -1.5763e-09, 1.3779e-09, -5.0063e-10, 5.5455e-12,
      -4.9474e-09, -3.2391e-09, -6.2823e-10, 6.1122e-11, -3.3684e-11, 0.0, -6.4487e-09, 2.4438e-09, 3.3056e-11,
      2.3851e-11, 0.0, 0.0, 4.2067e-10, 9.6179e-10, 6.2265e-12, 0.0, 0.0, 0.0, 4.0476e-10, 8.148e-12, 0.0, 0.0,
      0.0, 0.0, -4.2356e-08, -3.7635e-08, -1.8916e-08, -3.6956e-09, -3.4471e-10, 3.0511e-10, -6.1831e-08, -1.2538e-08,
      -9.1143e-09, -2.9137e-10, -9.1224e-10, 8.7788e-12, -3.6951e-08, -1.9207e-08, -5.8077e-10, 1.7959e-09, 3.5999e-11,
      0.0, -9.4531e-09, 1.335e-08, 3.8884e-10, 3.8038e-11, 0.0, 0.0, 5.6174e-09, -3.0075e-10, -9.09e-11, 0.0, 0.0,
      0.0, 8.6999e-10, -3.7925e-10, 0.0, 0.0, 0.0, 0.0, -7.1836e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 7.0256e-09, -2.2722e-09,
      1.5523e-09, -2.653e-09, 1.1535e-09, 6.5763e-11, 9.4752e-09, 1.0382e-08, -4.0781e-09, -1.7728e-09, -2.1158e-10,
      0.0, -1.573e-09, 1.3979e-09, 1.6244e-09, -2.7837e-11, 0.0, 0.0, -5.8666e-09, 7.7399e-10, 9.7364e-10, 0.0,
      0.0, 0.0, -7.9725e-09, 1.0602e-09, 0.0, 0.0, 0.0, 0.0, -1.9556e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6362e-08,
      -1.0286e-08, -3.719e-09, -4.2112e-10, 7.3046e-10, -2.504e-08, -2.2627e-08, -1.5875e-09, -9.3657e-10, 0.0,
      -1.8486e-08, -7.3196e-09, 5.1443e-10, 0.0, 0.0, -3.8979e-09, -3.2075e-09, 0.0, 0.0, 0.0, 2.1787e-09, 0.0,
      0.0, 0.0, 0.0, -3.9866e-09, -3.6085e-09, -8.8818e-10, 2.0364e-10, -7.7408e-09, -7.0651e-09, -3.6071e-10, 0.0,
      -6.3403e-09, -6.3695e-09, 0.0, 0.0, -2.9992e-09, 0.0, 0.0, 0.0, -2.0081e-10, -2.5922e-10, 5.6114e-11, -7.1784e-10,
      -3.2234e-10, 0.0, -4.8164e-10, 0.0, 0.0, -1.7385e-10, -1.9165e-10, -8.9861e-10, -5.0214e-10, -6.6453e-10,
      -5.3376e-10, -4.4218e-10, -3.7459e-10, 7.0738e-10, -4.0539e-11, -3.5225e-10, 6.221e-11, 2.2306e-09, 1.22e-09,
      2.0191e-09, 1.2069e-09, 2.8814e-09, 1.6237e-09, -7.2133e-10, 8.4464e-10, -9.9156e-10, 3.0039e-10, -3.4001e-10,
      1.398e-11, -6.7206e-09, -1.1634e-08, -8.0332e-09, -5.2502e-09, -1.0307e-08, -1.4735e-08, 3.2074e-10, -1.3847e-10,
      2.0922e-10, -1.3112e-10, 1.3765e-10, -4.4246e-10, -2.0579e-09, -4.5094e-09, -3.0472e-09, -1.5432e-09, -2.3002e-09,
      2.3539e-09, 1.7873e-10, -2.4404e-10, 3.881e-10, -8.2134e-11, 1.5835e-10, 6.7289e-12, 1.9553e-09, 4.0113e-09,
      2.4908e-09, 2.995e-10, 1.1331e-09, -6.6851e-10, 1.1653e-11, -2.6645e-11, 4.4507e-11, -8.3865e-12, 2.1572e-11,
      8.4697e-12, -9.593e-10, -1.5668e-09, -1.2281e-09, 2.9055e-10, -2.3045e-10, 3.7878e-10, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, -0.099032, -0.1243, -0.15524, -0.065702, -0.0083097, -0.3297, -0.90083, 0.12499, -0.00096395, -0.045152,
      -0.020691, 0.0019104, -0.001886, -2.5492e-06, -2.5856e-05, -0.0033702, -0.00030037, 0.0, 0.0, 0.0027386, -0.0011607,
      0.0, 0.0, 0.033408, 0.0073603, 0.0, 0.0, 0.0036849, 0.00047866, 0.0, 0.0, -0.013575, -6.3899e-05, 0.0, 0.0,
      0.008242, -0.00011803, 0.0, 0.0]
    - [-4.4291e-09, 3.6453e-09, 4.48e-09, 2.211e-09, 1.0611e-09, -1.3393e-10, -1.6363e-08, -1.9402e-09, -3.175e-09,
      -1.3719e-09, -6.6245e-10, 1.1301e-10, -8.8413e-09, 1.335e-08, 2.2123e-09, 2.9007e-10, -3.171e-10, 3.583e-12,
      2.668e-09, 5.9863e-09, -2.7622e-10, 3.6274e-10, 4.9518e-12, 0.0, 3.63e-09, 1.6575e-09, 3.3184e-11, -1.7712e-13,
      0.0, 0.0, 1.0627e-09, -5.9221e-10, -5.0943e-12, 0.0, 0.0, 0.0, 2.9376e-11, -1.087e-11, 0.0, 0.0, 0.0, 0.0,
      -8.8716e-09, 1.8097e-08, -2.0223e-09, 2.687e-09, 1.3773e-09, 6.996e-12, -1.7225e-08, 1.9592e-08, -1.2033e-08,
      1.2974e-09, 1.0842e-10, -1.8013e-11, 4.8866e-10, 9.5685e-09, 4.1614e-09, 4.1651e-11, -1.4235e-10, 0.0, -1.4409e-08,
      -1.5836e-09, -9.7089e-10, 1.0147e-10, 0.0, 0.0, -5.4709e-10, 1.6137e-09, 8.0126e-11, 0.0, 0.0, 0.0, 3.377e-09,
      2.7638e-10, 0.0, 0.0, 0.0, 0.0, -2.6199e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1396e-09, -4.4436e-09, 7.4993e-09,
      1.8417e-09, -4.4764e-10, 2.4165e-11, -2.5174e-08, 8.0297e-09, -7.3358e-09, -9.73e-10, 8.7057e-10, 0.0, -7.2607e-09,
      1.1586e-08, 4.6932e-09, -6.3652e-10, 0.0, 0.0, -2.3915e-10, 6.8965e-09, -1.1066e-09, 0.0, 0.0, 0.0, 4.9619e-09,
      -7.9031e-10, 0.0, 0.0, 0.0, 0.0, 1.5249e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -8.4791e-09, 1.7907e-08, -6.4308e-09,
      3.7214e-09, -1.8302e-09, -6.0626e-10, -8.2233e-10, -6.4e-10, 1.8039e-11, 0.0, -5.7353e-11, 1.2826e-08, 1.7789e-09,
      0.0, 0.0, -4.7991e-09, -6.6241e-09, 0.0, 0.0, 0.0, -5.8684e-10, 0.0, 0.0, 0.0, 0.0, -7.8761e-10, 8.7365e-10,
      -1.4438e-09, 2.0784e-09, 2.1284e-11, 2.1276e-09, 2.5929e-10, 0.0, -9.2761e-11, 4.5856e-09, 0.0, 0.0, -1.1136e-09,
      0.0, 0.0, 0.0, 3.4261e-12, -1.8003e-10, 1.8853e-10, 5.6123e-13, 8.6446e-10, 0.0, -1.4716e-10, 0.0, 0.0, 5.9451e-11,
      2.7573e-11, -1.0675e-11, 3.2651e-10, -7.2128e-11, 4.5711e-10, -4.7618e-10, 1.2039e-10, 2.8051e-11, 3.4236e-11,
      -9.2354e-11, -3.8468e-12, 1.2221e-09, -2.9748e-10, 6.7969e-12, -2.2419e-09, 9.2592e-10, -7.2684e-10, -5.9799e-10,
      6.1042e-10, -6.5617e-10, 2.7786e-10, -4.3971e-10, 6.5725e-11, 9.9497e-10, -5.9361e-09, 1.3553e-08, 3.2837e-08,
      -7.9688e-09, -1.645e-09, 1.2487e-10, -5.0256e-10, 9.2381e-10, 2.8748e-11, -4.3576e-10, 9.2378e-11, -6.1345e-10,
      -2.2895e-09, -5.0895e-09, -9.0171e-09, 3.6011e-09, 1.0225e-09, -6.1756e-11, 5.7252e-11, -9.1335e-11, 1.6955e-11,
      -1.0595e-11, 2.2945e-11, 4.8096e-10, 2.5435e-09, 2.1474e-09, 1.624e-09, -8.6226e-10, 1.994e-10, -1.8539e-11,
      5.005e-11, -9.7186e-11, 6.0387e-12, 8.8071e-12, 9.3801e-12, -1.4768e-10, -1.3397e-09, -6.3134e-10, -3.727e-11,
      1.0018e-10, -3.4401e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.51418, 0.12996, 0.15183, -0.0049411, 0.0052574,
      0.46401, -0.76526, 0.17836, -0.0061768, -0.60889, -0.021722, 0.0039621, -0.026048, -0.00021292, -0.00038125,
      -0.054316, -0.00077043, 0.0, 0.0, 0.077885, 6.4974e-05, 0.0, 0.0, 0.13687, 0.0025097, 0.0, 0.0, -0.13292,
      -0.00012597, 0.0, 0.0, 0.01177, 0.00015329, 0.0, 0.0, 0.010035, -0.00010104, 0.0, 0.0]
    - [-6.2458e-09, -1.234e-08, -8.1396e-09, -4.3944e-10, 2.7617e-10, -4.9761e-10, -5.6692e-09, 1.151e-08, -8.309e-09,
      -2.6463e-10, 2.6491e-10, -6.057e-11, 3.2196e-09, -6.4657e-10, 1.0378e-09, 5.0613e-10, 3.3649e-11, -6.9535e-12,
      3.4228e-09, -1.1045e-09, 5.6769e-10, 1.7721e-10, 1.1131e-11, 0.0, -3.4063e-09, -1.4033e-09, -7.3731e-11, -3.3555e-14,
      0.0, 0.0, -4.8103e-11, -3.8444e-10, -3.9388e-12, 0.0, 0.0, 0.0, 1.1303e-10, -6.5138e-12, 0.0, 0.0, 0.0, 0.0,
      -1.2403e-08, 3.7437e-08, -1.2178e-09, -4.4515e-09, -3.5125e-10, -5.2751e-10, -3.327e-08, 2.6964e-08, -1.0101e-08,
      -9.2539e-10, 3.4551e-10, 5.8221e-11, -2.8027e-08, 1.102e-08, -2.8478e-09, 1.7401e-10, 7.3306e-11, 0.0, -1.6726e-08,
      -7.3247e-09, -9.213e-10, -2.2713e-10, 0.0, 0.0, 6.7052e-09, -1.8395e-09, -1.4273e-11, 0.0, 0.0, 0.0, 2.7424e-09,
      8.3118e-10, 0.0, 0.0, 0.0, 0.0, 6.83e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1971e-08, 2.1993e-09, -1.0132e-08, 1.2749e-09,
      2.6744e-09, -9.4769e-11, -2.6304e-10, 1.0477e-08, -3.4965e-09, -1.309e-09, -6.2491e-10, 0.0, -3.4088e-11,
      4.976e-09, 1.0528e-09, 1.0208e-09, 0.0, 0.0, 2.2847e-09, -3.9883e-09, -4.1766e-10, 0.0, 0.0, 0.0, -2.7016e-09,
      -2.6776e-09, 0.0, 0.0, 0.0, 0.0, 4.7083e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.579e-09, 8.4838e-09, 8.0205e-09, -3.3958e-09,
      2.4604e-09, -9.6105e-09, 3.4471e-08, -3.7672e-10, -9.5662e-10, 0.0, -8.4735e-09, 1.2602e-09, 1.8745e-09, 0.0,
      0.0, -5.5671e-09, 1.1469e-09, 0.0, 0.0, 0.0, 1.4227e-10, 0.0, 0.0, 0.0, 0.0, -8.9184e-10, 3.0536e-09, 2.1279e-09,
      -2.3666e-09, -2.1837e-09, 8.4949e-09, -5.6111e-10, 0.0, -1.6425e-09, 1.1446e-09, 0.0, 0.0, 6.3934e-10, 0.0,
      0.0, 0.0, -1.3574e-10, 2.9887e-10, -4.5061e-11, -1.5082e-10, 1.6869e-10, 0.0, 1.6156e-10, 0.0, 0.0, -2.6359e-10,
      3.6181e-10, -2.4758e-10, 6.6636e-10, -1.0098e-10, 1.5305e-10, 7.3478e-10, -3.8456e-10, 2.8564e-10, -2.7039e-11,
      -1.7203e-10, 3.6074e-11, -7.5875e-10, -2.1368e-10, -9.2895e-11, -1.111e-09, 1.2856e-10, -5.9067e-10, -9.7718e-12,
      -2.9545e-10, 3.7828e-10, -1.7441e-10, 3.1019e-10, -6.1634e-11, -1.3995e-11, 3.9683e-09, -1.5903e-09, -1.7204e-09,
      2.1722e-09, 7.5288e-09, -8.6554e-10, 1.9948e-09, -2.8937e-09, 8.5686e-10, -1.6334e-09, 5.8075e-11, 8.393e-10,
      1.2632e-09, 6.0594e-10, 1.9057e-09, 1.3191e-09, -1.0315e-09, 2.8048e-10, 2.7031e-11, -5.7151e-11, 9.5204e-11,
      -3.3355e-10, 4.8642e-11, -4.662e-10, -1.7467e-09, 3.5816e-10, 3.4503e-10, -1.1042e-09, -2.721e-10, 1.2006e-10,
      -1.1973e-10, 2.0703e-10, -3.901e-11, 9.4784e-11, 4.3837e-12, -8.2379e-11, 8.709e-10, -3.1749e-10, -6.9935e-10,
      7.3618e-10, 2.0538e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.031716, 0.16876, 0.0056488, -0.033432, 0.0039428,
      -0.042876, -0.47761, 0.11177, -0.0071512, 0.012511, -0.026223, 0.0045553, 0.0011012, -0.00058617, 1.7694e-05,
      0.0022804, -0.0014827, 0.0, 0.0, -0.0040816, 0.001695, 0.0, 0.0, 0.022813, -0.0037266, 0.0, 0.0, -0.010688,
      -7.174e-05, 0.0, 0.0, 0.0079668, 8.1528e-05, 0.0, 0.0, -0.0036923, -7.7257e-05, 0.0, 0.0]
    - [4.4127e-09, 4.7547e-08, 3.9003e-10, -2.2318e-09, -2.2068e-10, 1.01e-10, 1.3204e-08, 1.1189e-08, 4.312e-09,
      1.9736e-09, -3.7578e-11, -1.3693e-10, 1.5719e-09, 1.7016e-08, 1.7041e-09, -9.4906e-10, 4.2975e-11, 2.2389e-13,
      -7.7893e-09, -5.2072e-10, 2.603e-10, 2.56e-11, -3.5961e-12, 0.0, 1.3751e-09, 1.2693e-09, -5.6316e-11, 4.011e-12,
      0.0, 0.0, -3.066e-10, -1.5205e-10, 1.9002e-12, 0.0, 0.0, 0.0, 2.7409e-11, 5.7593e-13, 0.0, 0.0, 0.0, 0.0,
      -9.52e-09, -7.7414e-08, -1.3367e-08, 7.149e-09, 1.9219e-09, 2.8994e-11, -8.1116e-09, 1.0161e-08, -1.0914e-08,
      -4.0212e-10, 6.3621e-10, -5.441e-11, -2.4635e-09, -2.3811e-08, 1.0147e-09, -1.9853e-10, 1.1099e-10, 0.0, 1.4028e-08,
      1.3044e-08, -1.117e-10, -1.1636e-10, 0.0, 0.0, -8.2897e-10, 1.6323e-09, -7.8365e-11, 0.0, 0.0, 0.0, 1.3252e-09,
      1.3814e-10, 0.0, 0.0, 0.0, 0.0, 8.801e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.7842e-09, 4.5991e-08, -4.3569e-09, -1.3177e-09,
      -1.6217e-09, 3.9402e-10, 2.0537e-08, 1.1861e-09, 5.5616e-09, 5.38e-10, -1.1518e-10, 0.0, 5.0157e-10, 9.7626e-09,
      1.1032e-09, 3.8823e-10, 0.0, 0.0, -6.6707e-09, -3.0817e-09, 1.2607e-10, 0.0, 0.0, 0.0, 1.8952e-09, 1.31e-09,
      0.0, 0.0, 0.0, 0.0, -1.8715e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.4714e-09, -2.9727e-08, -1.1407e-08, 2.5137e-09,
      -6.4191e-10, 1.0933e-09, -4.7434e-09, -3.5495e-09, -9.3823e-10, 0.0, 1.5077e-09, -1.6627e-08, 1.9503e-09,
      0.0, 0.0, 4.3122e-09, 5.0408e-09, 0.0, 0.0, 0.0, -1.3344e-09, 0.0, 0.0, 0.0, 0.0, -1.0425e-09, -6.8119e-09,
      -3.3784e-09, 1.3124e-09, 4.2039e-09, -3.9043e-09, -3.5878e-09, 0.0, 4.9818e-10, -1.2248e-08, 0.0, 0.0, 2.5878e-09,
      0.0, 0.0, 0.0, -1.0212e-10, -4.4143e-10, -3.216e-10, 7.4159e-10, -1.0175e-09, 0.0, 5.0233e-11, 0.0, 0.0, -3.4414e-10,
      -7.9612e-10, 8.9236e-10, -5.1937e-10, -4.4471e-11, -7.9996e-10, 1.172e-09, 1.0007e-09, -1.804e-09, 1.9826e-10,
      6.1278e-10, -1.5183e-10, -1.9395e-09, 3.4607e-10, 7.0794e-10, 2.3938e-09, -1.7555e-09, 2.5166e-09, 3.0599e-10,
      -7.063e-10, 9.1103e-10, -2.6534e-10, 2.7055e-10, -5.9462e-11, 5.391e-09, 7.6248e-09, -1.0462e-08, -3.7358e-08,
      1.2624e-08, -8.0111e-09, 1.2977e-09, -2.2004e-09, 3.0212e-09, -1.2009e-09, 2.6823e-09, -2.8515e-10, -1.6134e-09,
      -2.7945e-09, 5.3814e-09, 1.2103e-08, -6.3612e-09, -1.6507e-09, -8.7617e-11, 5.3711e-10, -9.9975e-10, 5.1197e-11,
      1.9845e-10, 5.2848e-11, 3.3065e-10, 5.307e-10, -2.9762e-09, -3.1494e-09, 1.62e-09, -3.9733e-10, -8.9928e-11,
      1.1051e-10, -1.9529e-10, 3.0729e-11, -6.0539e-11, 1.4926e-12, 4.7398e-11, -1.9069e-10, 1.8299e-09, 6.0393e-10,
      -4.1558e-10, 8.7813e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.21724, 0.065606, -0.019505, -0.031382, 0.0043233,
      -0.014633, 0.052054, 0.040435, -0.0037635, 0.35229, -0.01631, 0.0032764, 0.021342, -0.00084922, 0.00041992,
      0.050152, -0.001996, 0.0, 0.0, -0.09376, 0.004028, 0.0, 0.0, 0.066367, -0.015528, 0.0, 0.0, 0.15678, -0.00035602,
      0.0, 0.0, -0.039664, -0.00023264, 0.0, 0.0, -0.0019451, 0.00038713, 0.0, 0.0]
    - [1.3988e-08, 2.2453e-09, 4.1653e-08, -4.6237e-09, -1.0518e-09, -3.1455e-10, -1.0153e-08, -3.5676e-09, 8.72e-09,
      3.5023e-09, -5.2978e-10, 4.5399e-11, -4.2659e-09, 3.3746e-08, 5.6749e-09, 1.0429e-09, -1.5603e-10, 1.0813e-12,
      -1.8572e-08, 1.46e-08, -4.8066e-10, 1.6906e-10, -3.7026e-12, 0.0, 2.6997e-09, 3.3554e-09, -1.2216e-10, -3.4669e-12,
      0.0, 0.0, -3.3187e-10, -6.7985e-10, -5.0023e-13, 0.0, 0.0, 0.0, 7.256e-11, 2.2573e-11, 0.0, 0.0, 0.0, 0.0,
      8.6379e-09, -6.1864e-09, -5.2528e-08, 6.1309e-09, -1.2537e-09, -5.7408e-10, 5.091e-08, 8.8414e-09, 9.0333e-09,
      3.1578e-10, 5.206e-11, 4.0665e-11, 3.8633e-08, -1.9987e-08, 4.1969e-09, -9.5109e-11, -7.6226e-11, 0.0, 4.1416e-08,
      7.6766e-09, 8.7928e-11, 2.7942e-11, 0.0, 0.0, -2.0475e-09, 4.7645e-09, -4.1483e-11, 0.0, 0.0, 0.0, 1.6945e-09,
      -2.3537e-10, 0.0, 0.0, 0.0, 0.0, 9.062e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0545e-08, 9.5001e-09, 3.7671e-08, -2.0639e-09,
      2.2383e-10, -3.1232e-10, 7.8124e-09, -1.9932e-08, 1.5032e-08, 1.1923e-09, 1.0797e-10, 0.0, -5.2455e-09, 3.2014e-08,
      2.4826e-09, -6.7623e-10, 0.0, 0.0, -1.9208e-08, 1.3711e-08, 5.8963e-10, 0.0, 0.0, 0.0, 3.5388e-09, 2.5015e-09,
      0.0, 0.0, 0.0, 0.0, -7.4689e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.292e-08, -1.4451e-08, -1.085e-08, -1.1836e-09,
      1.5917e-09, 1.8656e-08, 7.3846e-09, -5.3076e-09, -3.0191e-10, 0.0, 1.4593e-08, -8.2381e-09, -1.026e-09, 0.0,
      0.0, 1.7077e-08, -2.4483e-09, 0.0, 0.0, 0.0, -1.5826e-10, 0.0, 0.0, 0.0, 0.0, 1.447e-09, -5.2272e-09, -1.7271e-09,
      3.2457e-10, 9.1196e-09, 5.8151e-09, -3.3044e-09, 0.0, 3.0897e-09, -1.0691e-08, 0.0, 0.0, -1.4903e-09, 0.0,
      0.0, 0.0, 3.1866e-11, -5.3365e-10, 7.2773e-10, 1.0496e-09, 8.0606e-10, 0.0, -1.8194e-10, 0.0, 0.0, 3.7606e-11,
      -6.3464e-10, 1.0802e-09, 3.8323e-10, 3.0533e-10, -4.2913e-10, 1.6283e-10, 6.0988e-10, -7.995e-10, 2.1922e-10,
      -1.1463e-10, -8.4312e-11, -3.3064e-10, 9.4344e-10, -2.4516e-09, -2.0858e-09, 1.5203e-10, 1.4748e-09, -3.6257e-10,
      8.5812e-12, 1.6537e-10, 9.9021e-11, -4.0402e-10, -2.7029e-12, 2.6701e-09, -9.8494e-09, 2.0134e-08, 1.0525e-08,
      -2.8103e-09, 1.75e-09, 2.1425e-09, -3.7275e-09, 5.6333e-09, -1.3931e-09, 1.919e-09, -7.5151e-10, 5.97e-10,
      6.4066e-10, 1.3311e-09, 4.8069e-09, -2.2753e-09, -2.73e-09, -7.6695e-10, 3.9139e-10, -5.5875e-10, 1.8993e-10,
      -3.9751e-10, 1.6657e-10, 4.2595e-10, 1.1661e-09, -4.2733e-09, -3.7364e-09, 3.5305e-09, -1.2241e-09, -3.3773e-10,
      1.6643e-10, -2.706e-10, 5.8525e-11, -1.2443e-10, 3.1428e-11, 3.019e-10, -9.0929e-10, 2.5842e-09, 1.3533e-09,
      -1.7393e-09, 1.4783e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.26511, 0.007979, 0.065651, -0.021735, -0.01176, -0.37389,
      -0.021405, 0.025017, 0.00051253, 0.16733, 0.00076805, 8.4234e-05, 0.013812, -0.00012068, 0.00031423, 0.034396,
      -0.00027815, 0.0, 0.0, -0.071872, 0.00052967, 0.0, 0.0, 0.088072, 0.0015164, 0.0, 0.0, 0.13368, -0.0009436,
      0.0, 0.0, -0.043515, -0.00052327, 0.0, 0.0, 0.0033555, 0.00056253, 0.0, 0.0]
    - [-8.6544e-09, 1.3971e-08, -8.982e-09, 9.8486e-10, -4.8267e-10, -7.3939e-10, 4.4473e-09, -7.4559e-09, -4.9632e-09,
      2.993e-09, -1.6185e-10, -1.4502e-10, -3.9866e-09, 9.5157e-09, -2.1027e-11, -8.4906e-10, 2.6069e-11, -2.4769e-12,
      3.5571e-09, 4.1625e-09, -1.5439e-10, 1.8346e-10, 1.6122e-11, 0.0, 6.5227e-09, 2.8579e-09, -6.9486e-11, -8.5906e-12,
      0.0, 0.0, 9.9034e-10, -1.9481e-10, -2.951e-12, 0.0, 0.0, 0.0, 2.8727e-10, 3.2799e-11, 0.0, 0.0, 0.0, 0.0,
      1.7574e-08, -2.6138e-08, 1.1469e-08, 1.7127e-10, -1.6998e-10, -6.6678e-10, -7.7579e-09, 2.9243e-08, -1.5484e-09,
      9.3922e-10, 7.2004e-10, -4.8059e-12, 1.8751e-08, -5.5723e-09, 6.8592e-09, -2.5987e-11, -3.7657e-11, 0.0, -1.7551e-09,
      2.7154e-09, -5.2394e-10, -2.5567e-11, 0.0, 0.0, -6.6176e-09, -2.5199e-09, 2.6423e-12, 0.0, 0.0, 0.0, 5.1984e-10,
      -8.3934e-11, 0.0, 0.0, 0.0, 0.0, -9.2157e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1224e-08, 2.4931e-08, -1.0711e-08,
      3.3204e-09, 2.9092e-10, 3.6224e-11, 1.041e-08, -1.8002e-08, 1.1468e-09, 7.4515e-10, 3.6745e-10, 0.0, -2.0136e-09,
      1.2612e-08, 3.1537e-10, -6.1648e-10, 0.0, 0.0, 4.854e-09, 2.1008e-09, -3.0677e-10, 0.0, 0.0, 0.0, 7.886e-09,
      1.4682e-09, 0.0, 0.0, 0.0, 0.0, 9.9413e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.7728e-09, -7.3165e-09, 4.5524e-09,
      1.1825e-09, -4.6377e-10, -5.2089e-09, -3.2395e-09, 4.0909e-10, 1.1256e-09, 0.0, 2.6239e-09, 9.3338e-10, -2.5872e-09,
      0.0, 0.0, 3.2324e-09, -2.0338e-09, 0.0, 0.0, 0.0, 7.1002e-10, 0.0, 0.0, 0.0, 0.0, 2.0169e-10, 8.6938e-10,
      1.563e-09, -7.4373e-10, -1.0174e-09, -1.2347e-09, -1.0789e-10, 0.0, 1.675e-09, -2.1018e-09, 0.0, 0.0, 1.6628e-09,
      0.0, 0.0, 0.0, -2.8733e-11, 3.4513e-10, -9.4755e-11, -1.1108e-10, -5.3799e-10, 0.0, 2.9716e-10, 0.0, 0.0,
      -7.5847e-11, 2.3025e-10, -1.8553e-10, -2.5545e-10, 2.5678e-10, -9.3019e-12, 3.221e-10, -2.2542e-10, 2.0141e-10,
      -2.4142e-11, -9.0105e-11, 2.5767e-11, -4.3581e-10, -9.4923e-10, 6.3181e-10, 1.5596e-09, -9.395e-10, -3.1785e-11,
      -2.3953e-10, 3.6864e-10, -4.8746e-10, 8.4939e-11, 2.7179e-11, -2.4232e-12, 4.4214e-09, 1.2375e-08, -9.3419e-09,
      -3.0043e-08, 1.2968e-08, 6.8584e-09, 6.049e-10, -1.9062e-10, 1.3468e-10, -4.2043e-10, 1.17e-09, -5.9047e-10,
      -1.1462e-09, -1.8674e-09, 5.9326e-09, 9.7546e-09, -4.2228e-09, -3.0526e-09, 1.9378e-10, 7.7394e-11, -1.7823e-10,
      -4.4946e-12, 7.242e-11, -6.546e-12, 5.402e-11, -1.0214e-09, -2.3876e-09, -2.5676e-09, 9.1965e-10, 7.868e-10,
      -4.7845e-11, 3.83e-12, -4.4211e-12, -1.3312e-12, 1.2812e-11, 8.727e-12, -6.6042e-12, 7.8685e-10, 8.6377e-10,
      4.6814e-10, -2.3938e-10, 2.1859e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.17818, 0.039234, 0.11627, 0.031971,
      -0.012835, 0.48052, 0.21711, 0.027434, 0.00078295, -0.22266, 0.012393, -0.0015488, -0.0040956, 0.00026758,
      1.3299e-05, -0.0070873, 0.00063803, 0.0, 0.0, 0.006564, -0.00054635, 0.0, 0.0, -0.14288, -0.0010993, 0.0,
      0.0, 0.088559, 0.00048633, 0.0, 0.0, -0.027848, -6.9017e-05, 0.0, 0.0, 0.0020267, 2.9293e-05, 0.0, 0.0]
    - [1.5787e-08, -3.1736e-08, 1.2117e-08, -5.0838e-09, 7.7252e-10, 5.5171e-10, -1.5977e-08, 3.4348e-08, -7.1673e-09,
      2.8227e-10, 3.5498e-10, -6.629e-11, 6.3123e-09, -1.6326e-08, -4.9854e-10, -5.9407e-11, 5.5727e-11, -1.2949e-12,
      1.4481e-09, 6.1967e-09, 1.0715e-09, 7.5714e-11, -2.3613e-12, 0.0, -3.0856e-09, 6.8062e-10, -1.1308e-10, -6.1127e-12,
      0.0, 0.0, -1.52e-10, -7.8863e-11, -6.0602e-14, 0.0, 0.0, 0.0, 2.2168e-10, 2.629e-11, 0.0, 0.0, 0.0, 0.0, -3.0816e-08,
      6.229e-08, -1.6294e-08, 9.6918e-09, 1.2705e-09, 5.6998e-10, 2.0331e-08, -4.8867e-08, 1.3771e-08, 4.3399e-10,
      -3.2988e-10, -5.2448e-11, -1.4527e-08, 2.5638e-08, -4.7164e-09, 7.6094e-10, 1.6055e-10, 0.0, 1.8822e-09, -1.2424e-08,
      -6.1307e-10, -1.7136e-10, 0.0, 0.0, 3.8994e-09, -6.9696e-09, -1.2803e-10, 0.0, 0.0, 0.0, 4.9347e-10, 3.8028e-11,
      0.0, 0.0, 0.0, 0.0, -6.3591e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3319e-08, -3.225e-08, 8.2058e-09, -4.3396e-09,
      -1.4688e-09, 3.7008e-10, -1.6144e-08, 3.3758e-08, -5.4498e-09, -2.8739e-09, -5.4965e-10, 0.0, 4.9613e-09,
      -1.0299e-08, 2.1129e-10, 1.4893e-09, 0.0, 0.0, -1.0851e-09, 6.3722e-09, 4.4981e-10, 0.0, 0.0, 0.0, -2.9023e-09,
      5.8382e-10, 0.0, 0.0, 0.0, 0.0, 1.0978e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0504e-08, 6.7817e-09, -8.0426e-09,
      -1.8443e-09, -3.3636e-10, 4.6854e-09, 8.3488e-10, -2.5341e-09, -2.2706e-09, 0.0, -2.8313e-09, -1.1535e-09,
      6.5106e-10, 0.0, 0.0, 5.2571e-09, 1.1816e-09, 0.0, 0.0, 0.0, 1.8392e-09, 0.0, 0.0, 0.0, 0.0, 6.5505e-11, 2.2366e-09,
      -1.139e-09, 6.496e-10, 6.1591e-10, 4.1181e-10, 1.3978e-09, 0.0, -1.5199e-09, 4.2806e-09, 0.0, 0.0, -3.1201e-09,
      0.0, 0.0, 0.0, 9.0663e-11, 1.5224e-10, 4.2826e-10, -5.1634e-11, 7.1868e-10, 0.0, -1.8879e-10, 0.0, 0.0, 1.9254e-10,
      2.3823e-10, -1.3472e-10, 2.8889e-10, -1.1382e-10, 2.4411e-10, -7.5548e-10, -3.1609e-10, 7.4894e-10, -2.7309e-11,
      -4.1128e-10, 5.0813e-11, 1.2836e-09, -1.3418e-10, -1.3781e-09, -1.9025e-09, 1.9355e-09, -1.3039e-09, -2.4323e-10,
      4.3785e-10, -4.8498e-10, 2.4713e-10, -5.0248e-10, 1.5111e-11, -3.3346e-09, -7.0432e-09, 1.8368e-08, 3.3491e-08,
      -1.301e-08, 1.1554e-08, -6.3431e-10, 3.7863e-10, -1.1462e-10, 5.6529e-10, -2.144e-09, -3.8097e-10, 1.9543e-09,
      3.1112e-09, -5.1952e-09, -1.1182e-08, 6.1755e-09, 1.0118e-10, -1.575e-10, -3.2095e-10, 6.3577e-10, -1.2397e-11,
      -1.7186e-10, 1.9534e-12, -7.0573e-10, -8.6406e-10, 9.7766e-10, 2.4427e-09, -1.708e-09, -6.0561e-10, 5.2318e-11,
      -2.5596e-11, 3.1552e-11, -1.126e-11, 4.4338e-11, 2.936e-11, 2.8485e-10, 3.0009e-10, -4.5309e-10, -1.476e-10,
      5.2146e-10, 7.6715e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.32763, 0.1176, -0.083879, -0.035045, -0.0082781, -0.7048,
      -0.53035, 0.097322, -0.0026157, 0.28906, -0.023341, 0.002045, 0.0005364, -0.00015805, -0.0001604, -0.0039228,
      -0.00031574, 0.0, 0.0, 0.02496, -0.0013678, 0.0, 0.0, 0.06703, 0.012166, 0.0, 0.0, -0.13557, 0.0002339, 0.0,
      0.0, 0.033391, -3.8179e-05, 0.0, 0.0, 0.0064869, -0.00035357, 0.0, 0.0]
    density_kg_m3:
    - [1.7481e-06, -7.8297e-08, 3.2799e-08, 5.1156e-09, 3.103e-10, 1.3716e-11, -4.2672e-07, -1.6661e-07, -3.9025e-09,
      -5.9682e-10, 2.1129e-11, 1.0975e-11, 7.4106e-08, -1.2531e-08, -9.031e-10, -1.0748e-10, -2.0604e-11, -5.8027e-13,
      3.1819e-11, -3.3217e-09, 1.0217e-10, 1.914e-11, 4.5667e-13, 0.0, 9.8406e-10, 7.1453e-10, -6.8811e-12, -7.1835e-13,
      0.0, 0.0, -5.7612e-11, -9.329e-11, -1.2275e-13, 0.0, 0.0, 0.0, 2.307e-11, 2.5713e-12, 0.0, 0.0, 0.0, 0.0,
      1.678e-07, 4.9738e-09, 1.6399e-08, 7.0533e-10, 2.1627e-10, -3.3776e-12, -1.4593e-07, -3.0876e-08, -2.9767e-09,
      -4.2015e-10, 1.25e-11, 2.1631e-12, -1.2998e-08, -7.0776e-09, -2.8926e-10, -9.755e-12, 6.0095e-12, 0.0, -1.664e-09,
      -5.208e-10, 6.1614e-11, -1.1522e-12, 0.0, 0.0, 2.7741e-10, 3.8462e-10, -8.3684e-12, 0.0, 0.0, 0.0, 9.9899e-11,
      -2.8197e-11, 0.0, 0.0, 0.0, 0.0, -3.7034e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 9.6826e-09, 4.1181e-09, 1.96e-09, 3.3773e-10,
      9.6211e-11, -3.1649e-12, -1.3802e-08, -1.4986e-08, -1.482e-09, -3.1576e-10, -2.4484e-11, 0.0, -6.8016e-09,
      -3.7143e-09, 3.8876e-10, 1.7397e-10, 0.0, 0.0, -5.8118e-11, 1.3361e-09, 3.7401e-11, 0.0, 0.0, 0.0, 1.5933e-10,
      -1.5522e-10, 0.0, 0.0, 0.0, 0.0, 2.4295e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -9.1217e-09, -1.2258e-08, -1.7951e-09,
      -7.0812e-11, 2.698e-11, -3.537e-09, -3.0576e-09, -5.2802e-10, -9.0738e-11, 0.0, -6.1855e-10, -2.1297e-10,
      3.6521e-10, 0.0, 0.0, 3.3702e-10, 4.1629e-10, 0.0, 0.0, 0.0, -1.1773e-10, 0.0, 0.0, 0.0, 0.0, -1.9473e-10,
      -1.1574e-09, 1.3399e-10, 4.8157e-11, 6.2998e-11, 1.1225e-09, -1.3374e-10, 0.0, -1.9973e-10, 1.7152e-10, 0.0,
      0.0, 2.5069e-10, 0.0, 0.0, 0.0, 3.6453e-11, 9.2694e-11, 1.6444e-10, 3.271e-11, 3.8847e-10, 0.0, -3.8809e-11,
      0.0, 0.0, 1.6712e-11, 4.4063e-12, -9.5902e-11, 8.7316e-11, 7.9645e-13, -3.9471e-11, -8.6699e-11, -2.4869e-10,
      3.9472e-10, -2.2377e-11, -2.1104e-10, 3.3481e-11, 1.861e-10, 2.48e-10, -7.5805e-10, -6.8052e-10, 4.8228e-10,
      -2.9777e-11, -3.0607e-10, 1.4984e-10, -1.4128e-10, 3.1291e-11, 5.5047e-12, 3.5262e-12, 3.7627e-09, 2.4837e-09,
      4.611e-09, 8.1025e-09, -8.2576e-10, -9.9797e-10, 1.2975e-10, -1.4141e-09, 2.6533e-09, 3.1265e-10, -2.1992e-09,
      3.2893e-10, -3.2245e-10, 4.0262e-10, -1.9872e-09, -6.1714e-10, 8.8875e-10, 1.265e-10, 1.4813e-10, -2.8037e-10,
      5.082e-10, -2.3965e-12, -1.7962e-10, 1.2021e-11, -6.1895e-10, -2.9729e-10, -6.7256e-10, -7.5248e-10, 5.3697e-10,
      -1.8423e-12, 1.779e-10, 1.4358e-10, -3.0471e-10, 1.5999e-11, 1.0889e-11, 1.526e-12, 1.4924e-10, 2.313e-10,
      5.632e-10, 4.4657e-10, -2.6473e-10, -4.1771e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3146, -0.26848, -0.18533,
      0.029265, -6.1253e-06, -0.054706, -0.12819, 0.01772, -0.00045867, 0.066328, -0.006341, 0.00076129, 0.0020699,
      -0.00012067, 3.0995e-05, 0.0054176, -0.00030021, 0.0, 0.0, -0.012106, 0.00022526, 0.0, 0.0, 0.087231, 0.00026771,
      0.0, 0.0, -0.007402, -2.8616e-05, 0.0, 0.0, -0.004259, -1.6343e-05, 0.0, 0.0, 0.0034401, -1.1734e-05, 0.0,
      0.0]
    - [-1.2371e-06, 5.3329e-07, 3.6609e-08, 5.8438e-09, 7.4485e-10, 1.5346e-11, -4.5981e-07, -2.8259e-07, -7.3943e-09,
      -1.1541e-09, 1.8955e-11, 1.9983e-11, 1.383e-07, -1.409e-08, -1.8784e-09, -5.6792e-11, -3.543e-11, -1.0103e-12,
      2.2543e-09, -2.8713e-09, 4.346e-11, 3.9873e-11, 9.9783e-13, 0.0, 2.1144e-09, 8.8738e-10, -9.3443e-12, -5.0693e-13,
      0.0, 0.0, -8.2854e-11, -9.7436e-11, -1.579e-13, 0.0, 0.0, 0.0, 4.1523e-11, 4.8046e-12, 0.0, 0.0, 0.0, 0.0,
      8.0773e-08, 1.2414e-07, 8.8986e-09, 3.0276e-09, 3.1007e-10, -1.4437e-12, -1.8482e-07, -4.0314e-08, -4.1203e-09,
      -4.8977e-10, 1.4935e-11, 2.4431e-12, -6.972e-09, -4.2399e-09, -1.3368e-10, -3.8228e-11, 2.2063e-12, 0.0, 1.1699e-09,
      8.6284e-10, 7.3821e-11, 1.0082e-12, 0.0, 0.0, 7.7475e-10, 7.5778e-10, -8.8393e-12, 0.0, 0.0, 0.0, 2.3341e-10,
      -1.8143e-12, 0.0, 0.0, 0.0, 0.0, -2.2761e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.2268e-08, 1.1392e-08, 7.552e-10,
      8.0079e-10, 1.4487e-11, 6.0582e-13, -1.1712e-08, -1.8251e-09, -2.6964e-09, -3.8251e-10, -8.0605e-12, 0.0,
      -1.7787e-09, -3.4015e-09, 8.8571e-10, 1.8527e-10, 0.0, 0.0, 1.6424e-09, 2.0857e-09, 6.1998e-11, 0.0, 0.0,
      0.0, 3.8607e-10, -3.8396e-10, 0.0, 0.0, 0.0, 0.0, 1.032e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -7.7792e-09, -1.4928e-08,
      -2.3813e-09, -1.1444e-10, 7.4534e-12, 1.7927e-10, -1.1375e-09, -1.0241e-09, -1.8615e-10, 0.0, 3.7509e-10,
      -3.7668e-10, 6.0067e-10, 0.0, 0.0, 5.7941e-10, 1.4643e-10, 0.0, 0.0, 0.0, -3.1287e-10, 0.0, 0.0, 0.0, 0.0,
      -2.4311e-09, -1.1678e-09, 1.4725e-11, 6.6702e-11, -1.47e-10, 5.4695e-10, -1.7077e-10, 0.0, -4.7885e-10, 2.0251e-10,
      0.0, 0.0, 1.6973e-11, 0.0, 0.0, 0.0, -1.7832e-10, 1.8362e-10, 1.6741e-10, -7.1861e-11, 2.6229e-10, 0.0, -1.0895e-10,
      0.0, 0.0, -3.2737e-10, 1.0704e-10, -1.7043e-10, 6.9749e-11, 2.3367e-11, -4.4473e-11, 6.5429e-10, -5.4406e-10,
      5.6563e-10, -2.2399e-11, -3.818e-10, 6.0638e-11, -3.6615e-10, 5.9506e-10, -8.196e-10, -4.8437e-10, 1.002e-09,
      -5.1444e-11, -2.699e-11, 3.0439e-11, -2.3194e-11, 3.0306e-11, -7.2848e-11, 1.7369e-11, -3.9254e-10, 4.0922e-09,
      1.9307e-09, 6.0901e-09, -2.7632e-09, -1.8928e-09, -1.1829e-09, -3.3587e-10, 1.2545e-09, 7.911e-10, -3.1035e-09,
      4.7617e-10, -2.8043e-10, -5.1169e-10, -1.2477e-09, -1.2705e-09, 1.2059e-09, 4.7601e-10, 4.3155e-10, -4.1501e-10,
      7.2126e-10, 7.7284e-12, -3.1089e-10, 1.976e-11, -1.5016e-10, -2.2019e-10, -5.6296e-10, -3.3451e-10, 1.0805e-09,
      -1.7965e-10, 3.9167e-10, 1.6451e-10, -3.7423e-10, 1.8901e-11, 5.416e-12, 2.9903e-12, -4.4372e-10, 3.2994e-10,
      4.133e-10, 2.8762e-10, -4.9826e-10, 8.3655e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2509, -0.55001, -0.32214,
      0.032628, -0.00044549, -0.11031, -0.25036, 0.02763, -0.00065892, 0.11967, -0.01015, 0.0011601, 0.0040736,
      -0.00016683, 5.8361e-05, 0.0099188, -0.00044529, 0.0, 0.0, -0.01985, 0.00025592, 0.0, 0.0, 0.11423, 0.00072796,
      0.0, 0.0, -0.0059109, -1.8593e-05, 0.0, 0.0, -0.0058165, -3.3997e-05, 0.0, 0.0, 0.0043388, -9.3317e-06, 0.0,
      0.0]
    - [2.348e-07, -1.8436e-07, 6.2795e-08, 9.8722e-09, 1.0409e-09, 1.0565e-10, 3.7336e-07, -6.159e-07, -2.1472e-08,
      -2.0571e-09, -1.9893e-10, 9.3032e-12, 2.5092e-07, -7.6317e-09, 1.1287e-09, 2.134e-10, -1.9102e-11, -2.6616e-12,
      8.2425e-09, -5.1177e-09, 5.1481e-10, 3.2582e-11, -3.6128e-13, 0.0, 3.6507e-09, 1.0272e-09, -1.1837e-11, -2.8008e-12,
      0.0, 0.0, -3.9566e-11, -6.1514e-11, 2.6268e-14, 0.0, 0.0, 0.0, 6.3451e-11, 8.0553e-12, 0.0, 0.0, 0.0, 0.0,
      -1.0419e-07, 9.3864e-08, 3.1977e-08, 3.3238e-09, 7.9176e-10, -4.839e-12, -2.7728e-07, -6.2977e-08, -1.1954e-09,
      -9.516e-10, -2.1979e-11, 3.996e-12, 2.516e-09, 1.0383e-08, 6.9688e-10, 6.6479e-12, -3.0722e-12, 0.0, 2.1764e-09,
      5.4064e-09, 2.8093e-10, -5.1971e-12, 0.0, 0.0, 9.7623e-10, 1.5409e-09, -3.0448e-12, 0.0, 0.0, 0.0, 3.3552e-10,
      5.5531e-11, 0.0, 0.0, 0.0, 0.0, 4.7915e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 3.7974e-08, 2.4644e-08, 4.8695e-09, 8.3423e-10,
      2.1018e-10, -3.879e-11, 1.0679e-08, -3.5303e-09, -2.1189e-09, -4.6813e-10, 5.2382e-11, 0.0, 1.6649e-08, 3.6928e-09,
      7.5804e-11, 1.284e-10, 0.0, 0.0, 5.4985e-09, 2.6719e-09, -1.6701e-10, 0.0, 0.0, 0.0, 9.4831e-10, -9.3499e-10,
      0.0, 0.0, 0.0, 0.0, -6.2924e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 5.0801e-09, -1.4597e-08, -2.9925e-09, -1.1443e-10,
      -4.3178e-11, 1.6987e-08, -4.8468e-11, -1.0035e-09, -1.6961e-10, 0.0, 8.9733e-10, -1.1796e-09, 1.6816e-10,
      0.0, 0.0, -2.4632e-10, -7.3501e-10, 0.0, 0.0, 0.0, -5.1139e-10, 0.0, 0.0, 0.0, 0.0, -6.7401e-10, -1.6817e-09,
      -6.6744e-10, 6.0579e-11, -2.5884e-10, -3.5746e-11, -8.9894e-11, 0.0, -1.4533e-09, -9.3631e-10, 0.0, 0.0, -2.1549e-10,
      0.0, 0.0, 0.0, -8.2361e-11, 3.7719e-11, 3.0318e-11, -3.0315e-10, -1.0379e-12, 0.0, -2.6604e-10, 0.0, 0.0,
      -9.2673e-11, -8.5745e-11, -8.4301e-11, -1.0821e-11, -1.5177e-10, -5.465e-11, 1.4409e-10, -8.6212e-11, 1.8143e-11,
      -6.5273e-11, 1.8491e-10, 1.3893e-11, 1.553e-10, 2.1038e-10, 1.0044e-09, 1.1911e-10, 2.4551e-10, 3.0573e-10,
      -9.5307e-13, 2.8005e-10, -4.6372e-10, 8.1809e-12, 2.4548e-10, -1.0035e-11, -4.8781e-09, -3.951e-09, -6.876e-09,
      -2.0134e-09, -4.2717e-09, -3.7602e-09, 3.4299e-10, 1.1376e-09, -1.5061e-09, 1.2067e-09, -3.3203e-09, 6.1225e-10,
      4.0922e-10, 2.8831e-10, 7.0246e-10, -4.4958e-10, 1.8115e-09, 3.2421e-10, 1.7077e-10, -1.1176e-10, 2.0919e-10,
      5.2961e-11, -2.7141e-10, 2.9774e-11, 3.0535e-10, -4.4831e-10, 9.4295e-10, 4.3648e-11, 4.6014e-10, -1.3105e-10,
      -4.3053e-10, -2.1434e-10, 4.6517e-10, -6.0959e-11, 1.3707e-10, -1.6782e-11, 1.1121e-10, 5.4064e-10, -1.1566e-09,
      3.3635e-11, -2.8264e-10, 4.5533e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.9961, -0.85908, -0.44282, 0.040442,
      -0.00068089, -0.59052, -0.38936, 0.041757, -0.00058585, 0.046075, -0.012556, 0.0013783, 0.0026365, -0.00015725,
      4.9925e-05, 0.0065231, -0.00048597, 0.0, 0.0, -0.015643, 0.00013529, 0.0, 0.0, 0.096171, 0.0013386, 0.0, 0.0,
      -0.0080264, -1.7275e-05, 0.0, 0.0, 0.00028431, -2.0395e-07, 0.0, 0.0, 0.00012853, -2.4105e-05, 0.0, 0.0]
    - [-4.0243e-08, 6.801e-08, -2.409e-08, 5.5896e-10, 7.6238e-10, 2.589e-10, -6.3922e-08, 3.0172e-07, -3.351e-08,
      -1.1184e-08, -1.2024e-09, -4.8157e-11, -1.177e-07, 8.8446e-08, 2.7353e-08, 2.4065e-09, -7.1798e-12, -5.344e-12,
      -1.9822e-08, -3.7348e-08, 4.3643e-10, 1.6317e-10, 1.2464e-12, 0.0, 6.1854e-09, -1.4195e-09, -1.1363e-10, -8.2991e-12,
      0.0, 0.0, 1.7519e-10, -2.0441e-10, -1.411e-12, 0.0, 0.0, 0.0, 3.8927e-11, 1.0682e-11, 0.0, 0.0, 0.0, 0.0,
      -2.2201e-07, 2.7471e-07, -3.9746e-08, -3.7801e-09, 5.0416e-10, -4.1558e-12, -2.6996e-07, 2.0496e-07, -9.4012e-09,
      -1.344e-09, 1.4331e-10, 1.7835e-12, -2.1392e-08, 2.2029e-09, 5.5429e-10, -1.3359e-10, 2.8412e-13, 0.0, -3.9342e-09,
      6.0284e-09, -2.3155e-11, -2.0389e-11, 0.0, 0.0, -3.1833e-09, 4.3651e-10, 6.1831e-13, 0.0, 0.0, 0.0, -4.153e-10,
      8.3162e-11, 0.0, 0.0, 0.0, 0.0, -5.8555e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -7.4954e-08, 3.2511e-08, -4.5761e-08,
      -4.7192e-09, -2.2412e-10, -6.2905e-11, -3.994e-08, 3.5305e-07, 3.8991e-09, 1.4494e-09, 5.9388e-10, 0.0, -1.2997e-07,
      -4.4324e-09, -2.8728e-09, -1.0981e-09, 0.0, 0.0, 3.7137e-09, 3.7512e-09, -3.2217e-10, 0.0, 0.0, 0.0, -1.4186e-09,
      4.5764e-10, 0.0, 0.0, 0.0, 0.0, -7.9667e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -8.09e-08, 9.1513e-08, -1.037e-08, -1.1843e-09,
      -2.4057e-10, -9.4724e-08, 3.986e-08, 1.8816e-09, 6.9397e-10, 0.0, -8.6144e-10, -6.2952e-09, 1.2132e-10, 0.0,
      0.0, 1.5451e-09, -4.1866e-09, 0.0, 0.0, 0.0, 1.0195e-09, 0.0, 0.0, 0.0, 0.0, -3.9547e-10, 7.6123e-09, -1.9473e-10,
      1.3066e-10, -4.9669e-09, -7.6138e-09, -9.5956e-11, 0.0, 5.8977e-09, -2.1111e-09, 0.0, 0.0, 3.7737e-10, 0.0,
      0.0, 0.0, 3.0683e-10, -6.6443e-10, 1.7519e-10, 1.1619e-09, -1.0388e-09, 0.0, 1.8578e-10, 0.0, 0.0, 6.4183e-11,
      7.0444e-11, 3.2001e-10, 2.5238e-10, 9.9524e-11, -1.0589e-10, -3.9691e-10, 1.5278e-09, -1.7427e-09, 4.9691e-10,
      -2.3665e-10, -1.7071e-10, 7.5092e-10, -1.3814e-09, -6.7898e-10, 5.5253e-10, 5.2481e-10, 2.1414e-10, -1.324e-09,
      -1.2124e-09, 2.504e-09, 1.7293e-10, -1.713e-09, 3.9049e-10, 7.9765e-09, -7.107e-09, 1.8997e-08, -8.2209e-09,
      2.0906e-10, -7.4015e-10, 4.382e-09, 5.3392e-10, -2.7945e-09, -1.4437e-09, 6.5524e-09, 3.7164e-10, 9.0646e-10,
      1.1358e-09, -1.1572e-10, -1.8026e-09, 8.5278e-10, -9.1657e-10, 2.2235e-09, 1.1807e-09, -2.5155e-09, 2.0934e-10,
      1.4754e-11, 2.4867e-11, -5.4018e-09, 1.5933e-09, -1.6842e-09, -1.3654e-10, 8.5365e-10, -3.1489e-10, -2.3211e-09,
      5.2514e-10, -6.6081e-10, 1.7458e-10, -3.4349e-10, 1.6043e-11, 4.1192e-09, -2.5764e-09, 3.3731e-09, 7.001e-10,
      -1.0042e-09, 3.3764e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.35002, 1.4147, -1.9433, -0.26528, -0.0055157, 3.5694,
      -0.44491, 0.052212, -0.00050588, 1.3555, -0.0086859, 0.00050752, 0.037199, 1.184e-05, 0.00034429, 0.079336,
      -0.00014304, 0.0, 0.0, -0.10519, -0.00047197, 0.0, 0.0, 0.31672, 0.0033196, 0.0, 0.0, -0.041423, -1.4531e-05,
      0.0, 0.0, -0.0027357, -3.3357e-05, 0.0, 0.0, 0.017473, 2.39e-05, 0.0, 0.0]
    - [-2.7759e-08, -3.9964e-08, -4.0927e-08, -8.2767e-09, -1.539e-09, -1.8194e-10, 1.9367e-08, 2.3304e-07, 3.4295e-08,
      9.3288e-09, 1.0096e-09, 3.3869e-11, -7.829e-08, -7.3653e-08, -2.0636e-08, -2.1066e-09, -3.3661e-11, 5.1801e-12,
      1.7041e-08, 2.3873e-08, -7.4624e-10, -9.3653e-11, 3.9542e-12, 0.0, -4.6401e-09, 1.6649e-09, 1.2407e-10, 5.6969e-12,
      0.0, 0.0, -1.4514e-10, 2.3902e-10, 3.9011e-14, 0.0, 0.0, 0.0, -2.471e-11, -8.3807e-12, 0.0, 0.0, 0.0, 0.0,
      -3.0181e-07, 2.6838e-07, -4.422e-08, -6.9891e-09, -1.8689e-09, -5.2145e-11, -3.0412e-07, 2.6173e-07, 3.3877e-08,
      3.4954e-09, 3.7768e-11, -1.4604e-11, -8.7294e-08, -5.2034e-08, -4.9522e-10, -1.0296e-10, -2.8838e-11, 0.0,
      1.6995e-08, -1.1344e-08, -4.7575e-10, 2.5363e-11, 0.0, 0.0, 3.2295e-09, -1.0394e-09, 4.1409e-11, 0.0, 0.0,
      0.0, 4.1521e-10, 1.6274e-11, 0.0, 0.0, 0.0, 0.0, -3.4263e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -4.9697e-08, 2.6958e-08,
      -3.597e-08, -5.7445e-09, -9.0577e-10, 4.9687e-11, -3.5851e-08, 2.8649e-07, 1.0801e-08, 3.0015e-10, -3.419e-10,
      0.0, -1.0165e-07, -9.2291e-09, 2.6951e-09, 5.1531e-10, 0.0, 0.0, 3.5562e-10, -7.7614e-09, -3.28e-11, 0.0,
      0.0, 0.0, 8.9899e-10, -3.3663e-11, 0.0, 0.0, 0.0, 0.0, 1.2286e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -9.1435e-08, 1.0026e-07,
      -8.845e-09, -1.0965e-09, -6.2423e-11, -1.091e-07, 4.0249e-08, -1.8179e-10, -1.3647e-10, 0.0, -3.7551e-09,
      -1.1854e-09, -2.2112e-10, 0.0, 0.0, 2.5505e-10, 6.1523e-10, 0.0, 0.0, 0.0, -5.3234e-10, 0.0, 0.0, 0.0, 0.0,
      -2.539e-09, 1.0546e-08, -3.465e-10, 1.7648e-10, -8.9798e-09, -4.089e-09, -3.7842e-10, 0.0, 4.8657e-09, -1.0761e-09,
      0.0, 0.0, -4.992e-10, 0.0, 0.0, 0.0, 1.5436e-10, -3.3992e-10, 1.5276e-10, 7.6058e-10, -9.7636e-10, 0.0, 6.9055e-10,
      0.0, 0.0, -3.7007e-10, 6.2708e-10, -3.8116e-10, 2.9947e-10, 5.1367e-10, -1.6062e-10, 1.0097e-09, 1.784e-10,
      -2.1328e-10, 4.9105e-10, -1.4693e-09, -7.6248e-11, -2.0512e-09, 6.1785e-10, -2.6544e-09, 6.2262e-10, 1.2419e-09,
      1.3382e-10, 3.7451e-10, -2.525e-09, 3.7826e-09, -4.6968e-10, -6.9726e-10, 6.8299e-11, 4.2369e-09, -2.4844e-09,
      1.4606e-08, -6.7448e-09, 4.919e-11, 2.591e-10, 3.0235e-09, 2.6817e-09, -6.0558e-09, -8.7407e-10, 5.245e-09,
      -6.597e-10, 2.2708e-09, 1.2489e-09, 8.8255e-11, -6.7984e-10, -5.9423e-11, 6.7193e-11, 4.5764e-10, 1.2401e-09,
      -2.342e-09, 2.8669e-10, -2.861e-10, 5.3318e-11, -2.8136e-09, 8.1822e-10, -1.3283e-09, 1.6353e-10, 1.5201e-10,
      -3.0502e-10, -2.7988e-09, 3.4893e-10, -2.9356e-10, 1.0038e-10, -1.3075e-10, 3.0814e-11, 3.8706e-09, -2.1018e-09,
      2.8506e-09, 1.6624e-10, -2.5713e-10, 2.2672e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.99061, -1.0614, 1.4901, 0.24615,
      0.0025762, 3.0362, 0.52269, -0.10322, 0.0022097, 1.1449, 0.018952, -0.0027142, 0.03114, 0.00020974, 0.00029849,
      0.06675, 0.00061705, 0.0, 0.0, -0.090269, 2.6434e-05, 0.0, 0.0, 0.26515, -0.0023195, 0.0, 0.0, -0.031517,
      -0.00040918, 0.0, 0.0, -0.00068591, 1.2651e-05, 0.0, 0.0, 0.012043, 0.00014445, 0.0, 0.0]
    - [-2.7033e-08, 3.5796e-08, -2.4062e-08, -1.9184e-09, 1.1769e-10, -8.6056e-11, -7.7915e-08, 1.7966e-07, -1.6055e-08,
      3.9214e-09, 6.6935e-10, 3.4111e-11, -6.647e-08, 2.6422e-08, -1.8916e-08, -1.8038e-09, 1.4048e-11, 2.2488e-12,
      -6.7985e-09, 3.0002e-08, -4.0124e-11, -1.1648e-10, 1.2551e-12, 0.0, -7.0278e-09, 2.1559e-09, 8.2637e-11, 2.2007e-12,
      0.0, 0.0, -5.7227e-10, -3.7564e-11, 8.8743e-13, 0.0, 0.0, 0.0, -3.8604e-11, -1.1144e-11, 0.0, 0.0, 0.0, 0.0,
      7.4788e-09, 7.789e-08, 9.8757e-09, 6.872e-09, 3.1431e-10, 7.2695e-11, 1.5712e-09, -1.6851e-07, -4.946e-08,
      -1.9863e-09, 1.077e-10, 1.0167e-11, 6.716e-08, 1.042e-07, -3.0495e-09, -1.0015e-10, 2.9253e-11, 0.0, -2.3168e-08,
      3.6678e-09, 3.2201e-10, 4.5106e-11, 0.0, 0.0, 6.1879e-10, -7.4727e-10, 9.0782e-12, 0.0, 0.0, 0.0, -1.268e-10,
      -1.9354e-10, 0.0, 0.0, 0.0, 0.0, 2.1428e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.8784e-08, 1.6666e-08, -1.5327e-08,
      -9.365e-10, -1.3323e-10, 3.6128e-11, -6.6561e-08, 1.7326e-07, 2.3302e-09, -8.9464e-11, -3.2338e-10, 0.0, -6.9587e-08,
      -6.1492e-09, 2.0249e-09, 8.8513e-10, 0.0, 0.0, 5.9639e-10, -4.8516e-09, -1.9541e-11, 0.0, 0.0, 0.0, -1.9083e-10,
      -6.1265e-10, 0.0, 0.0, 0.0, 0.0, 3.5286e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -9.1634e-09, -9.6097e-09, -8.4742e-10,
      -8.141e-10, -1.6376e-10, 2.1259e-08, -1.9509e-09, 6.483e-09, 9.2775e-10, 0.0, 3.0784e-09, -1.3915e-08, 1.0918e-09,
      0.0, 0.0, 3.9021e-09, -8.1655e-10, 0.0, 0.0, 0.0, -1.1989e-10, 0.0, 0.0, 0.0, 0.0, 2.9965e-09, -4.1576e-09,
      -7.2475e-11, 1.8517e-10, 7.4798e-09, -9.2631e-09, -2.2251e-11, 0.0, 4.315e-09, 1.0009e-09, 0.0, 0.0, -1.9223e-09,
      0.0, 0.0, 0.0, 2.8567e-10, -3.5218e-10, -1.8644e-10, 4.9119e-10, -9.0554e-11, 0.0, 5.3336e-12, 0.0, 0.0, 4.65e-10,
      -3.1957e-10, 4.504e-10, -1.1099e-10, 7.6325e-11, 4.4491e-11, -1.241e-09, 1.2121e-10, 2.3698e-10, -5.6162e-11,
      1.1115e-10, 3.5836e-11, 1.844e-09, -2.5074e-10, -7.4103e-10, 6.4412e-11, 1.8437e-10, -6.9556e-10, -1.1036e-09,
      2.7277e-09, -3.5165e-09, 1.0967e-09, -1.1484e-09, 4.3665e-10, 1.3343e-09, -2.2461e-08, 3.2548e-08, 4.8281e-09,
      -8.0426e-09, 3.062e-09, 1.8022e-09, -6.8938e-09, 9.2314e-09, -3.609e-09, 9.5366e-09, 2.1874e-09, 1.099e-09,
      -4.9968e-10, 2.1469e-09, -2.4228e-09, -2.6028e-09, -1.659e-10, 1.621e-09, 8.2144e-10, -1.9872e-09, -3.9167e-10,
      1.9382e-09, -3.5042e-10, -2.6966e-09, 1.8262e-09, -1.7662e-09, -8.6815e-10, -9.1346e-10, -3.0453e-10, -2.0162e-09,
      5.7775e-10, -7.897e-10, 1.7306e-10, -3.7841e-10, -9.1218e-11, 2.5515e-09, -1.6281e-09, 1.9865e-09, 1.5499e-09,
      -4.5078e-10, 1.171e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.2752, 2.2751, 1.9778, 0.29959, 0.0062144, -0.40819,
      2.2857, -0.068745, 0.00022567, 0.96554, 0.010705, -0.0014879, 0.021861, -0.00062531, 9.1035e-05, 0.04044,
      -8.9098e-05, 0.0, 0.0, -0.032535, 0.0019132, 0.0, 0.0, -0.044344, -0.0085983, 0.0, 0.0, -0.023908, 0.0021878,
      0.0, 0.0, -0.0020691, -0.00013923, 0.0, 0.0, 0.017219, -0.00087839, 0.0, 0.0]
    - [1.5341e-07, -9.3227e-08, -1.0533e-08, -2.4447e-09, -2.6204e-10, 3.1806e-11, 6.6305e-08, 1.3992e-07, 1.2258e-08,
      2.5996e-10, -1.2804e-10, -1.5529e-11, -4.5686e-08, -4.9046e-08, 5.3991e-09, 4.2324e-10, 2.9783e-11, -6.4699e-13,
      2.1179e-08, -1.1762e-08, 1.3645e-10, -3.5376e-12, -1.0616e-12, 0.0, 2.7048e-09, -1.242e-10, -1.9483e-11, -2.5889e-12,
      0.0, 0.0, 6.0974e-12, -5.712e-12, -3.7333e-13, 0.0, 0.0, 0.0, 3.8079e-12, 2.6929e-12, 0.0, 0.0, 0.0, 0.0,
      -2.8766e-07, 2.0939e-07, -7.4886e-09, 4.1383e-09, 7.5954e-10, 1.1071e-11, -1.0001e-07, -1.6338e-07, -3.7466e-08,
      -2.426e-09, 2.3342e-10, 7.4535e-12, 9.5086e-08, 6.1528e-08, -1.9576e-09, -4.1479e-10, 6.8689e-12, 0.0, -1.8591e-08,
      5.3372e-10, 2.1995e-10, 4.4798e-11, 0.0, 0.0, -2.1005e-12, 8.3425e-10, 1.3461e-11, 0.0, 0.0, 0.0, -1.319e-10,
      -4.4473e-11, 0.0, 0.0, 0.0, 0.0, 1.0389e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 1.6884e-07, -7.7715e-08, -1.9468e-08,
      -2.9057e-09, -3.3437e-10, 3.3238e-12, 6.4675e-08, 1.6e-07, 6.5963e-09, 5.233e-10, 8.1479e-11, 0.0, -4.7315e-08,
      -3.8925e-08, -2.5373e-10, -2.9592e-10, 0.0, 0.0, 1.8354e-08, -2.2619e-09, -2.8082e-10, 0.0, 0.0, 0.0, 6.89e-10,
      1.2577e-09, 0.0, 0.0, 0.0, 0.0, -2.8279e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2182e-07, 3.0594e-08, -1.8962e-08,
      -2.217e-09, -2.9968e-10, -5.252e-09, 9.0363e-08, 6.1502e-09, 1.3289e-09, 0.0, -1.9836e-08, -2.1967e-08, 1.4197e-09,
      0.0, 0.0, 6.9025e-09, -5.4206e-09, 0.0, 0.0, 0.0, 7.6442e-10, 0.0, 0.0, 0.0, 0.0, 7.9987e-09, 1.026e-08, -3.4547e-09,
      -1.8571e-10, -1.0098e-08, 1.2275e-08, -3.2876e-10, 0.0, -2.3461e-09, 2.4434e-10, 0.0, 0.0, 6.7945e-11, 0.0,
      0.0, 0.0, 1.4207e-09, 7.8207e-10, 9.3816e-11, -1.3165e-09, -4.5307e-10, 0.0, 1.1792e-10, 0.0, 0.0, 1.3234e-09,
      9.3197e-10, -1.2263e-09, 1.3233e-09, -2.4764e-10, -4.2363e-10, -1.5134e-09, -5.6805e-10, 1.3184e-09, -1.4555e-10,
      -3.7378e-10, 1.3337e-10, -5.8824e-09, -9.5318e-10, 1.2538e-09, -3.9626e-10, -5.5266e-10, -3.9656e-11, 5.8062e-09,
      -2.7504e-09, 2.0638e-09, -1.1851e-09, 2.3545e-09, 9.9078e-11, 7.458e-09, 3.9061e-08, -4.4631e-08, -1.6495e-08,
      1.6613e-08, -5.3284e-09, 3.9844e-09, 4.8288e-09, -5.0585e-09, 9.9239e-09, -2.9654e-08, 7.4321e-09, 2.3464e-09,
      5.7834e-11, -2.655e-09, -8.5314e-10, 9.7544e-09, -1.801e-09, -2.6056e-09, -1.1058e-09, 2.6847e-09, 2.7482e-10,
      -1.7624e-09, 1.6597e-10, -3.997e-09, -1.528e-09, 2.3053e-09, 1.5181e-09, 3.3262e-09, -2.2607e-10, -2.2363e-09,
      -7.1217e-10, 1.7823e-09, 4.993e-11, -5.9632e-10, -1.1374e-10, 5.7042e-09, 1.6249e-09, -3.7509e-09, -1.3409e-09,
      -7.7215e-10, -2.108e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.86342, -0.78235, -0.57264, -0.11148, -0.0021964,
      -1.0649, 0.71635, 0.020837, -2.3089e-05, 2.0712, -0.015143, 0.00049636, 0.064159, -0.00056908, 0.00068991,
      0.13615, -0.00061634, 0.0, 0.0, -0.20286, 0.0005391, 0.0, 0.0, 0.65707, 0.002702, 0.0, 0.0, -0.065231, 0.0012493,
      0.0, 0.0, 0.0079143, -0.00021925, 0.0, 0.0, 0.016367, -0.00059329, 0.0, 0.0]
    - [-1.2086e-07, 1.479e-07, -1.6166e-09, 1.5755e-09, 3.5588e-10, 3.6773e-11, -2.3139e-07, 7.9662e-08, 1.1844e-09,
      -6.2603e-10, -2.2303e-10, -1.5219e-11, -3.7595e-08, 1.0017e-09, 5.6941e-09, 7.7846e-10, 5.1347e-11, -3.0161e-12,
      -4.8584e-09, -7.1549e-09, 2.0905e-10, -2.897e-11, -1.8843e-12, 0.0, 2.3012e-10, -1.3402e-09, -3.5389e-11,
      -1.6748e-12, 0.0, 0.0, 2.615e-10, -9.4359e-11, 7.3235e-13, 0.0, 0.0, 0.0, 3.2058e-11, 1.5664e-14, 0.0, 0.0,
      0.0, 0.0, 1.1825e-07, -8.7734e-08, 2.107e-08, 4.0077e-09, 9.2012e-10, 8.5266e-11, 1.1004e-07, -7.4687e-08,
      -3.8565e-08, -3.3897e-09, -4.2e-11, 1.5569e-11, -8.7971e-09, 1.1987e-07, 3.6805e-10, 9.728e-11, 2.3751e-11,
      0.0, -3.8912e-08, 1.4163e-08, 4.5984e-10, -9.7143e-12, 0.0, 0.0, -3.6843e-09, 2.8578e-10, -1.7381e-11, 0.0,
      0.0, 0.0, -2.1116e-10, -2.5184e-11, 0.0, 0.0, 0.0, 0.0, 2.2284e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3001e-07,
      1.5415e-07, -1.7875e-09, 2.0824e-09, 3.5239e-10, 4.331e-12, -2.4263e-07, 6.1817e-08, -7.3638e-09, -4.3663e-10,
      4.5887e-11, 0.0, -3.6817e-08, 2.3677e-08, -1.2846e-09, -9.0576e-11, 0.0, 0.0, -1.2936e-08, 4.4787e-09, 1.1471e-10,
      0.0, 0.0, 0.0, -1.9791e-09, -3.3559e-10, 0.0, 0.0, 0.0, 0.0, -3.2837e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 5.0957e-08,
      -7.6833e-08, 1.0068e-08, 8.5415e-10, -7.8816e-11, 8.2239e-08, -6.1936e-08, 2.3183e-09, 7.8043e-10, 0.0, 1.0004e-08,
      -3.6357e-09, -2.2328e-10, 0.0, 0.0, 3.6193e-10, 6.455e-10, 0.0, 0.0, 0.0, -6.1534e-11, 0.0, 0.0, 0.0, 0.0,
      8.3951e-09, -2.6038e-08, 1.9884e-09, 1.7917e-10, 3.2524e-08, -1.8833e-08, 2.2917e-10, 0.0, 3.3169e-09, 1.8842e-09,
      0.0, 0.0, -2.5859e-09, 0.0, 0.0, 0.0, 3.9545e-10, -2.1339e-09, -1.9278e-10, 2.7973e-09, -2.4571e-10, 0.0,
      -3.1291e-10, 0.0, 0.0, 1.0816e-09, -2.3378e-09, 2.6797e-09, -1.1992e-09, 1.4245e-10, 4.3348e-10, -3.0013e-09,
      6.2742e-10, 3.9944e-10, 2.3858e-10, -8.0847e-10, -9.0492e-13, 5.9151e-09, 6.644e-09, -1.17e-08, 6.9719e-10,
      5.109e-09, -1.2955e-09, -3.9289e-09, 1.9767e-09, -7.6775e-10, 2.0677e-09, -5.5244e-09, 8.7465e-10, 3.0377e-09,
      -6.5737e-08, 8.4404e-08, 6.9733e-09, -1.3891e-08, 5.7064e-09, 2.62e-09, -1.286e-08, 1.7089e-08, -9.7517e-09,
      2.6141e-08, -1.6848e-09, 6.9573e-10, -6.2022e-09, 1.1751e-08, -2.4274e-09, -8.4105e-09, 8.1101e-10, 3.598e-09,
      4.5475e-09, -9.3862e-09, -3.2199e-10, 4.2036e-09, -4.7113e-10, -9.538e-10, 4.7511e-09, -4.0912e-09, -1.0744e-09,
      -3.8026e-09, -2.8198e-10, -6.883e-09, 1.3403e-09, -1.6158e-09, 3.2188e-10, -3.8714e-10, -2.1446e-11, 5.1872e-09,
      -4.5787e-09, 5.986e-09, 1.7416e-09, 3.8781e-10, 1.8741e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.33933, -0.82341,
      -0.66819, -0.14176, 0.0022301, -0.27765, 1.4931, -0.02351, -0.0012023, -0.39199, 0.011179, -0.00040826, -0.018413,
      -0.00032907, -0.00033553, -0.045105, 6.0157e-05, 0.0, 0.0, 0.09346, 0.0013004, 0.0, 0.0, -0.43185, -0.0073372,
      0.0, 0.0, 0.012343, 0.0013937, 0.0, 0.0, -0.0055053, -4.0062e-05, 0.0, 0.0, 0.0069572, -0.00052509, 0.0, 0.0]
    - [4.8723e-08, 1.1702e-07, 1.2303e-08, -2.7613e-11, -2.5257e-10, -1.1143e-11, -1.6918e-07, -8.6981e-08, -6.5523e-10,
      -4.3278e-10, 4.0478e-11, 7.2942e-12, 3.0469e-08, 7.4649e-09, -1.7899e-09, -2.9921e-10, -3.7701e-11, 1.6739e-12,
      -6.7468e-09, 2.2647e-09, -1.4297e-10, 2.907e-11, 9.5892e-13, 0.0, 5.5497e-10, 3.081e-10, 1.3184e-11, 1.4134e-12,
      0.0, 0.0, 1.4846e-10, 7.0509e-11, -7.9595e-13, 0.0, 0.0, 0.0, -1.7372e-11, 3.3698e-13, 0.0, 0.0, 0.0, 0.0,
      -9.0822e-08, -2.5521e-07, -1.0246e-08, -3.6355e-09, -6.4989e-10, -6.8431e-11, 2.6744e-07, 3.2656e-08, 4.219e-08,
      2.8982e-09, -6.4234e-11, -1.3495e-11, -4.2648e-08, -1.0893e-07, 9.6766e-10, 5.5058e-11, -2.1944e-11, 0.0,
      2.7644e-08, -1.0562e-08, -3.4878e-10, -9.9991e-12, 0.0, 0.0, 9.7675e-10, -1.8523e-10, 1.1526e-11, 0.0, 0.0,
      0.0, 1.484e-10, 9.2888e-11, 0.0, 0.0, 0.0, 0.0, -2.7136e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 6.0734e-08, 1.1001e-07,
      1.4878e-08, -3.2251e-10, -1.6644e-10, -4.0056e-12, -1.7278e-07, -9.8597e-08, 4.2392e-09, 3.4338e-10, -8.5727e-12,
      0.0, 3.6647e-08, -7.083e-09, 4.0043e-10, -3.7591e-11, 0.0, 0.0, -2.9759e-09, -2.1287e-09, -5.6222e-11, 0.0,
      0.0, 0.0, 1.4672e-09, -2.3664e-10, 0.0, 0.0, 0.0, 0.0, 3.1898e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.5777e-08, -9.6264e-08,
      -5.9905e-09, -3.6973e-10, 1.5903e-10, 1.3023e-07, 2.9764e-08, -4.0355e-09, -8.4738e-10, 0.0, -2.7812e-08,
      1.4577e-08, -2.1168e-10, 0.0, 0.0, -5.7805e-09, 2.5507e-09, 0.0, 0.0, 0.0, -1.0421e-09, 0.0, 0.0, 0.0, 0.0,
      1.0925e-08, -1.7082e-08, -1.8759e-09, -3.0879e-10, 1.9276e-08, 1.0403e-08, -3.0189e-10, 0.0, -5.8392e-09,
      8.7937e-10, 0.0, 0.0, 3.5152e-11, 0.0, 0.0, 0.0, 1.4283e-09, -3.1505e-10, 6.447e-11, -3.3818e-10, -2.8071e-10,
      0.0, 1.2287e-09, 0.0, 0.0, 2.1938e-09, -3.7411e-10, -4.8048e-10, 4.6353e-10, 8.4716e-10, -1.7798e-10, -4.2026e-09,
      -4.1749e-09, 7.7681e-09, -2.7157e-10, -4.5723e-09, 5.4462e-10, -2.3903e-09, 1.2795e-08, -1.7948e-08, 5.9299e-10,
      6.3081e-09, -4.5094e-10, 6.9162e-09, -3.9829e-09, 3.9054e-09, -1.1366e-09, 7.2091e-10, -2.9965e-10, 1.0979e-09,
      -1.2439e-08, 1.5837e-08, -1.092e-08, 5.3341e-09, -2.2996e-09, -6.7529e-09, -5.491e-09, 1.252e-08, 1.1809e-09,
      -1.0321e-08, -1.4065e-09, -5.0375e-09, -4.27e-09, 5.2411e-09, 2.4799e-09, -4.4218e-10, 4.3143e-10, -1.4778e-09,
      3.3222e-09, -5.7493e-09, 8.6576e-10, -9.9475e-10, 3.2431e-10, 2.4914e-09, -4.9189e-10, 2.6234e-09, 1.72e-09,
      -3.9225e-10, 5.6613e-10, -1.4066e-09, -1.2778e-09, 2.6466e-09, -1.9821e-10, 1.5841e-10, 4.8635e-11, 1.6575e-09,
      1.1332e-09, -3.0836e-09, -2.0735e-09, 1.5424e-09, -3.9695e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.19475, 0.4803,
      0.25775, 0.070429, -0.0016712, 0.0045448, -1.5589, 0.0070071, 0.00091714, -0.27362, -0.0034922, 0.000162,
      -0.0020004, 0.00050559, 0.00011279, 0.0015057, 0.00019694, 0.0, 0.0, -0.028742, -0.0013551, 0.0, 0.0, 0.22317,
      0.0056853, 0.0, 0.0, 0.011797, -0.0017776, 0.0, 0.0, -0.0010456, 0.00011507, 0.0, 0.0, -0.0096258, 0.00069584,
      0.0, 0.0]
    - [-1.777e-07, 1.5384e-08, -1.8422e-08, -5.5329e-10, 2.7544e-10, -5.3183e-12, 1.763e-08, 2.0333e-07, -3.9308e-09,
      -3.5581e-10, -1.3559e-11, -1.6984e-12, -9.7036e-08, 4.3129e-08, -2.0392e-10, 5.1968e-11, 4.1095e-12, -4.0736e-13,
      -1.3216e-08, 6.195e-09, 4.0689e-11, -5.7478e-12, -7.3373e-13, 0.0, -2.2618e-09, -2.1648e-10, -2.5265e-12,
      4.3197e-13, 0.0, 0.0, -7.7159e-11, -7.3553e-11, 6.547e-13, 0.0, 0.0, 0.0, 1.8528e-11, -4.2324e-13, 0.0, 0.0,
      0.0, 0.0, 2.966e-07, -3.1908e-08, 3.8593e-08, 2.2666e-09, -8.6614e-12, 4.8927e-12, 9.5885e-09, -2.8301e-07,
      1.6375e-09, 1.4769e-10, -2.2554e-11, 2.1523e-13, 1.2333e-07, -4.0446e-09, 7.0085e-10, 1.1081e-10, -3.2824e-13,
      0.0, 3.402e-09, 2.5896e-09, 2.7317e-11, -1.703e-11, 0.0, 0.0, 3.5607e-10, 2.3287e-11, -1.8779e-11, 0.0, 0.0,
      0.0, 4.8565e-11, -3.8398e-11, 0.0, 0.0, 0.0, 0.0, 3.2079e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8086e-07, 2.9868e-08,
      -1.6698e-08, -1.5443e-10, 3.0292e-10, 1.2014e-11, -1.2721e-09, 2.0464e-07, -4.9668e-09, -7.3772e-10, -1.7388e-11,
      0.0, -9.3018e-08, 4.6404e-08, 5.2376e-10, 1.4898e-10, 0.0, 0.0, -1.3716e-08, 5.3748e-09, 2.3412e-10, 0.0,
      0.0, 0.0, -2.1182e-09, -5.2339e-10, 0.0, 0.0, 0.0, 0.0, -8.8197e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 8.7582e-08,
      -3.7717e-08, 1.0803e-08, 6.2372e-10, 1.8484e-11, 5.3167e-08, -8.4123e-08, -2.7998e-09, -3.3106e-10, 0.0, 3.8414e-08,
      1.0405e-08, -6.935e-10, 0.0, 0.0, -1.5125e-09, 3.5471e-09, 0.0, 0.0, 0.0, -3.3995e-10, 0.0, 0.0, 0.0, 0.0,
      1.4977e-08, 1.778e-08, 5.3776e-09, 5.39e-10, -2.8151e-08, -2.8205e-08, -1.0507e-10, 0.0, 1.7336e-08, -4.2867e-09,
      0.0, 0.0, 9.5615e-10, 0.0, 0.0, 0.0, 6.1085e-10, 4.3541e-09, 5.211e-10, -6.5962e-09, 7.2537e-10, 0.0, 1.9628e-09,
      0.0, 0.0, 1.159e-09, 4.8174e-09, -7.3899e-09, -1.1563e-09, 3.8668e-09, -1.6663e-10, -1.8006e-09, -9.8016e-09,
      1.5287e-08, -4.9916e-10, -9.4603e-09, 1.2441e-09, 3.4741e-09, -7.361e-10, -9.4356e-10, 8.9822e-10, 1.271e-08,
      -1.5044e-09, -7.2044e-09, 8.3874e-09, -9.7494e-09, 3.1356e-09, -3.8424e-09, 2.9075e-10, 7.1668e-08, 4.0639e-08,
      -8.8363e-08, 9.0876e-09, 6.1122e-09, 6.4015e-11, -7.4641e-09, -1.906e-08, 3.7135e-08, 1.9317e-09, -2.3174e-08,
      1.1033e-09, -4.9689e-09, 1.3077e-09, -4.077e-09, -9.0572e-09, 5.5783e-09, -4.4211e-10, 8.1344e-09, -3.7324e-09,
      5.0146e-09, -1.6038e-09, 3.5825e-09, -4.2299e-10, -5.3457e-09, -2.3607e-09, 3.0487e-09, -3.2893e-09, 2.0253e-09,
      -5.6787e-10, -8.7992e-09, -1.7476e-09, 4.6059e-09, -1.5738e-10, -8.7862e-11, 4.4015e-12, 7.8804e-09, 5.7336e-09,
      -9.8013e-09, 5.2899e-09, -3.5933e-09, 9.0467e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.90403, -0.052988, 0.010091,
      3.7269e-05, 0.0020929, 1.1252, 0.21729, -0.046802, -0.00044595, -0.89176, 0.015068, -0.00047917, -0.037863,
      0.00015057, -0.00057118, -0.083135, 0.00027357, 0.0, 0.0, 0.14112, 0.00053949, 0.0, 0.0, -0.3153, -0.004328,
      0.0, 0.0, -0.046719, -0.00082696, 0.0, 0.0, -0.01286, 7.2875e-06, 0.0, 0.0, 0.016146, 0.00035194, 0.0, 0.0]
    - [1.9185e-07, 3.969e-08, 1.5447e-08, 1.6196e-09, -9.8588e-11, -8.9096e-12, -9.1179e-08, -1.3159e-07, 1.0638e-09,
      3.4705e-10, 2.4559e-11, 1.436e-12, 6.0896e-08, -1.6587e-08, -4.0137e-10, -1.4121e-10, -6.2418e-12, 3.9129e-13,
      5.1539e-09, 3.8927e-10, 1.1877e-10, 7.3991e-12, -3.1101e-13, 0.0, -4.1211e-10, 3.0025e-10, 6.0025e-12, -3.9009e-13,
      0.0, 0.0, -1.112e-10, -3.1657e-11, 3.3197e-14, 0.0, 0.0, 0.0, -1.9646e-12, 6.6962e-13, 0.0, 0.0, 0.0, 0.0,
      -3.4092e-07, -5.8382e-08, -3.2481e-08, -2.4581e-09, 1.075e-10, 6.3235e-13, 1.6278e-07, 2.1241e-07, -6.7939e-09,
      -2.4402e-10, 6.2369e-11, -1.7519e-14, -8.1462e-08, 1.9054e-08, -6.0877e-10, -7.1118e-11, 3.177e-12, 0.0, -6.4459e-09,
      -1.1511e-09, -1.5678e-11, 1.4477e-11, 0.0, 0.0, 5.6569e-11, -8.5143e-11, -9.4607e-13, 0.0, 0.0, 0.0, -8.0497e-11,
      -5.8282e-11, 0.0, 0.0, 0.0, 0.0, 1.7695e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3112e-07, 4.3972e-08, 1.4928e-08,
      1.4626e-09, -1.1658e-10, 1.2124e-12, -1.0341e-07, -1.287e-07, 1.1439e-09, 1.1779e-10, -3.4772e-12, 0.0, 5.9761e-08,
      -1.8212e-08, 9.5807e-11, -1.6436e-11, 0.0, 0.0, 6.635e-09, -2.8393e-10, -1.1632e-10, 0.0, 0.0, 0.0, -2.5471e-10,
      6.451e-10, 0.0, 0.0, 0.0, 0.0, -1.5884e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0187e-07, -1.1505e-08, -7.9995e-09,
      -5.2724e-10, 1.9196e-11, 3.9424e-08, 3.7196e-08, 1.3035e-09, 2.7017e-10, 0.0, -8.4366e-09, -9.6871e-09, 5.8978e-10,
      0.0, 0.0, 2.2934e-09, -3.2225e-09, 0.0, 0.0, 0.0, 7.3964e-10, 0.0, 0.0, 0.0, 0.0, 1.3761e-08, -8.8719e-09,
      -2.2191e-09, -5.1245e-10, 1.1861e-08, 1.7784e-08, -4.7301e-11, 0.0, -1.1983e-08, 5.8867e-10, 0.0, 0.0, 1.2943e-09,
      0.0, 0.0, 0.0, 1.6884e-09, -1.6129e-09, 1.973e-10, 1.738e-09, 6.6065e-10, 0.0, -2.8249e-09, 0.0, 0.0, 1.0114e-09,
      -2.6679e-09, 3.8547e-09, 9.3101e-10, -3.2154e-09, 9.9184e-11, 1.3824e-09, 6.7041e-09, -1.0705e-08, 1.3028e-10,
      7.3212e-09, -8.2696e-10, -9.3797e-09, -3.4025e-09, 8.0715e-09, -2.2233e-09, -4.8283e-09, 8.1745e-10, -6.2145e-09,
      -8.6169e-09, 1.4954e-08, -1.7328e-09, -2.4779e-09, 4.4723e-10, 2.3312e-07, 8.9733e-08, -2.0705e-07, 2.3148e-08,
      1.179e-08, -3.5455e-09, -1.9426e-08, 3.7159e-09, -1.9958e-09, 7.8655e-10, -3.7603e-10, 3.3514e-10, -1.7143e-08,
      -1.2629e-08, 2.6462e-08, -1.2621e-09, 5.8103e-09, -2.6404e-10, -4.8726e-09, 2.1208e-09, -2.7586e-09, 9.3125e-10,
      -2.1914e-09, 9.4448e-11, 1.2487e-11, -4.3145e-10, 2.3044e-09, 1.6746e-09, 1.2922e-10, 4.0507e-11, 6.8555e-10,
      7.5015e-10, -1.6238e-09, -9.8364e-11, 7.8661e-10, -6.09e-11, 3.6038e-09, -6.9474e-10, -4.4704e-10, -2.1355e-09,
      -1.9497e-10, -9.2915e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.24795, 0.025338, 0.050533, -0.017392, -0.00074073,
      -0.0043168, 0.27298, 0.023177, -0.00018396, 0.3199, -0.0062552, 0.00036834, 0.012749, -0.0002325, 0.00020945,
      0.031378, -0.00025034, 0.0, 0.0, -0.06583, 0.00015325, 0.0, 0.0, 0.39018, 0.0023989, 0.0, 0.0, -0.042904,
      0.00019878, 0.0, 0.0, 0.0058686, -8.9785e-05, 0.0, 0.0, -0.00034984, -0.00019746, 0.0, 0.0]
    - [-8.9691e-09, -2.7654e-08, -6.2518e-10, -6.913e-10, -7.65e-11, 8.0821e-12, 4.1592e-08, -3.308e-11, 1.3893e-09,
      -2.7743e-10, -1.9617e-11, -1.0075e-12, -1.3357e-08, -3.8092e-09, 6.5503e-10, 7.2479e-11, -3.4712e-12, 2.2135e-13,
      -3.279e-09, -2.6689e-09, -8.8924e-11, 7.1305e-12, -2.7156e-13, 0.0, 2.5289e-10, -1.7513e-10, -7.2208e-12,
      7.3043e-13, 0.0, 0.0, 3.2795e-11, 4.0201e-11, -1.0585e-13, 0.0, 0.0, 0.0, -4.8894e-12, 1.1058e-13, 0.0, 0.0,
      0.0, 0.0, -1.4922e-08, 6.0572e-08, 7.0229e-09, 7.2335e-10, 4.5245e-12, -1.4562e-11, -1.3537e-07, -3.6963e-08,
      7.2945e-09, 6.5295e-11, -3.6868e-11, -1.4578e-12, 1.2981e-08, -2.0163e-08, 6.7308e-10, 4.4659e-11, -2.3494e-12,
      0.0, 6.0936e-09, -1.3535e-09, -3.9055e-11, -6.3286e-12, 0.0, 0.0, -2.2082e-10, -1.8257e-10, -3.9723e-12, 0.0,
      0.0, 0.0, -7.157e-12, 5.5395e-11, 0.0, 0.0, 0.0, 0.0, -1.0514e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.3581e-09, -2.1273e-08,
      1.2578e-09, -5.2004e-10, -2.3387e-11, -4.7629e-12, 2.7812e-08, -1.3107e-08, 1.0217e-09, 8.2183e-11, -3.8606e-12,
      0.0, -1.0534e-08, -3.8352e-09, -1.7739e-11, -3.5147e-11, 0.0, 0.0, -4.4391e-09, -1.9325e-09, 5.1225e-11, 0.0,
      0.0, 0.0, 1.3289e-10, -1.9413e-10, 0.0, 0.0, 0.0, 0.0, 6.2899e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9785e-08, 3.7294e-08,
      1.5275e-09, 4.0365e-10, 2.1666e-11, -5.8123e-08, 2.0571e-09, -1.0285e-09, -1.2692e-10, 0.0, -1.1704e-08, 4.8371e-09,
      -3.1229e-10, 0.0, 0.0, -6.6394e-10, 1.7847e-09, 0.0, 0.0, 0.0, -4.2737e-10, 0.0, 0.0, 0.0, 0.0, 1.2002e-09,
      4.8385e-09, 1.4192e-10, 1.5059e-10, -1.3226e-08, -1.4341e-09, -1.0975e-10, 0.0, 8.8848e-09, 9.0431e-10, 0.0,
      0.0, -1.8288e-09, 0.0, 0.0, 0.0, 4.4806e-10, -2.1866e-10, -6.002e-11, -6.3104e-10, -6.7225e-10, 0.0, 3.0157e-09,
      0.0, 0.0, 6.5224e-10, -2.4757e-10, -5.598e-10, -3.5263e-10, 1.3878e-09, 7.6699e-11, -1.4661e-09, 2.0464e-09,
      -1.9713e-09, 6.7395e-10, -6.0354e-10, -2.7766e-10, -2.2186e-10, -2.2624e-09, 5.0111e-09, -5.6685e-11, -5.5191e-09,
      6.5712e-10, 1.6192e-10, -3.3805e-09, 4.7115e-09, -1.2969e-09, 1.2984e-09, -2.4212e-10, 6.4809e-08, 3.3763e-08,
      -7.3086e-08, 3.5302e-08, -3.6618e-08, 3.8927e-09, -5.3588e-08, 8.9144e-09, -1.6473e-08, -2.2736e-08, 8.8798e-08,
      -8.4298e-09, 4.8333e-08, -7.2782e-09, 8.8924e-09, 4.1375e-09, -2.5569e-08, 2.8204e-09, -2.6711e-08, 1.6437e-09,
      1.6775e-09, 4.9473e-10, -6.3742e-10, 1.5791e-10, 2.0903e-08, -8.3969e-10, 2.5442e-10, 1.258e-09, -9.8767e-09,
      7.5918e-10, 1.0587e-09, -3.3167e-10, 6.0297e-10, 2.1613e-10, -1.0831e-09, 6.9317e-11, -3.6518e-09, 1.55e-10,
      -1.47e-09, -1.1623e-09, 7.5705e-09, -6.9425e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.11405, 0.036965, -0.04093,
      0.0073481, -0.00094394, -0.43254, -0.40162, 0.0030723, 0.00038056, -0.071038, -0.0017203, -3.5999e-06, -0.00032984,
      0.00015905, 2.345e-05, -0.00043508, 0.00013203, 0.0, 0.0, -0.0021903, -0.00057599, 0.0, 0.0, -0.026273, 0.0016394,
      0.0, 0.0, 0.02063, -7.6323e-05, 0.0, 0.0, -0.001703, 8.0583e-05, 0.0, 0.0, -0.0031301, 4.8401e-05, 0.0, 0.0]
    - [2.354e-07, 5.6835e-08, 8.7115e-09, 2.4704e-10, -7.1415e-11, -8.7217e-13, -1.4968e-07, -9.7333e-08, 3.0627e-09,
      2.7668e-10, 2.2664e-11, -6.2263e-13, 6.2481e-08, -2.5489e-08, 2.9718e-10, -2.426e-11, -2.7307e-12, 7.9931e-14,
      6.3338e-09, -4.3573e-09, 5.0615e-11, 1.1915e-11, 3.5549e-13, 0.0, 1.1573e-09, 5.2063e-11, 3.8034e-12, -4.8006e-13,
      0.0, 0.0, -1.7014e-11, 1.7853e-12, -2.9477e-13, 0.0, 0.0, 0.0, -6.2189e-12, 1.0399e-12, 0.0, 0.0, 0.0, 0.0,
      -3.6175e-07, -1.8552e-07, -2.1005e-08, -1.3342e-09, 1.0396e-11, -6.8291e-12, 3.6268e-07, 1.4433e-07, -6.7592e-09,
      -3.9918e-10, 5.4233e-11, 2.826e-12, -1.1697e-07, 2.3155e-08, -8.0872e-10, -1.094e-10, 9.2952e-13, 0.0, -6.9599e-09,
      2.5458e-09, -1.4879e-11, 1.0733e-11, 0.0, 0.0, -1.8804e-09, 1.4726e-10, 1.2393e-11, 0.0, 0.0, 0.0, -8.1738e-11,
      -2.3057e-11, 0.0, 0.0, 0.0, 0.0, -5.1208e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6173e-07, 5.7808e-08, 6.9674e-09,
      -1.198e-11, -8.4427e-11, -7.6021e-12, -1.596e-07, -9.5297e-08, 2.6469e-09, 3.6037e-10, 5.2765e-12, 0.0, 6.4412e-08,
      -2.5878e-08, -3.4912e-10, -6.7296e-11, 0.0, 0.0, 5.5517e-09, -3.2989e-09, -1.8896e-10, 0.0, 0.0, 0.0, 9.4403e-10,
      4.9449e-10, 0.0, 0.0, 0.0, 0.0, -7.8018e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.142e-07, -7.3617e-08, -4.871e-09,
      -4.0503e-10, -3.6157e-11, 1.3522e-07, 2.3401e-08, 1.944e-09, 3.3268e-10, 0.0, -2.954e-08, -6.7865e-09, 6.4014e-10,
      0.0, 0.0, 1.9761e-09, -2.1207e-09, 0.0, 0.0, 0.0, -1.2853e-11, 0.0, 0.0, 0.0, 0.0, 1.5313e-08, 2.8351e-09,
      -2.7449e-09, -2.9626e-10, -1.2418e-08, 1.2111e-08, 2.047e-10, 0.0, 4.1424e-09, -1.4966e-10, 0.0, 0.0, -9.0963e-10,
      0.0, 0.0, 0.0, 4.7106e-09, 2.5138e-09, -4.127e-10, -6.7587e-09, 8.2448e-10, 0.0, 5.0647e-09, 0.0, 0.0, 1.164e-08,
      2.6135e-09, -8.3134e-09, 1.1641e-09, 3.5844e-09, -7.3517e-10, -3.5604e-08, -7.4353e-09, 2.3201e-08, -1.9836e-09,
      -8.45e-09, 1.4334e-09, 2.9878e-08, 4.5236e-09, -1.5173e-08, 1.1506e-09, 2.0469e-09, -8.2256e-10, 2.5083e-08,
      4.6056e-09, -1.472e-08, 2.4354e-10, 5.7718e-09, -6.7467e-10, -1.8858e-08, -1.4151e-08, 3.263e-08, 4.5577e-10,
      -1.8024e-08, 1.4064e-09, -1.7722e-07, 3.7963e-10, 3.1249e-08, -1.2745e-08, 4.2406e-08, -2.1459e-09, 2.1361e-08,
      -1.3088e-10, -1.6721e-09, 5.2494e-09, -1.5638e-08, 1.8259e-09, -1.1825e-08, -3.5285e-10, 3.3168e-09, 1.344e-09,
      -5.3484e-09, 4.509e-10, 3.1625e-08, -5.6274e-09, 3.9526e-09, 9.3563e-10, -4.8157e-09, 6.8323e-10, 1.1443e-08,
      -5.7793e-10, -4.6566e-10, -2.68e-10, 4.2051e-10, -8.7263e-11, -1.9231e-08, 4.6617e-09, -5.8133e-09, -1.6826e-09,
      6.622e-09, -1.0097e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.42207, -0.072939, -0.052767, -0.028025, -0.00045597,
      -0.43859, 0.10587, 0.040002, -0.00035361, 0.42198, -0.010738, 0.000671, 0.016635, -0.00021373, 0.00023339,
      0.035988, -0.00027562, 0.0, 0.0, -0.05836, -7.9279e-05, 0.0, 0.0, 0.12255, 0.0018711, 0.0, 0.0, 0.016855,
      0.00091362, 0.0, 0.0, 0.0047447, -4.6883e-05, 0.0, 0.0, -0.0049591, -0.00035729, 0.0, 0.0]
    - [6.7141e-07, -1.0032e-07, -7.6595e-10, 8.9024e-11, 2.5607e-13, -3.3371e-12, -2.7395e-08, 3.2424e-08, -8.5954e-11,
      -6.6958e-11, -3.6884e-12, 1.2387e-14, -1.6917e-08, 5.0429e-09, -3.5274e-11, 1.1305e-11, -8.7062e-13, 7.0454e-14,
      -2.0549e-09, 5.9937e-10, -2.6021e-11, 2.9922e-13, -1.3945e-13, 0.0, -2.8082e-10, -4.4813e-12, -1.1051e-12,
      1.9606e-13, 0.0, 0.0, -2.8633e-12, -3.3857e-13, 7.4132e-14, 0.0, 0.0, 0.0, 1.4702e-12, -2.519e-13, 0.0, 0.0,
      0.0, 0.0, -1.1871e-06, 1.8064e-07, 3.0478e-09, -5.4456e-11, 2.0066e-11, 2.2955e-13, 3.7859e-08, -5.5676e-08,
      1.6944e-09, 8.1048e-11, -6.913e-12, -8.0103e-13, 2.3451e-08, -5.4516e-09, 1.2679e-10, 1.6512e-11, -2.4099e-13,
      0.0, 1.6705e-09, -9.0693e-12, -1.3972e-11, -2.3025e-12, 0.0, 0.0, 1.6851e-10, -4.9301e-12, -2.7664e-12, 0.0,
      0.0, 0.0, 1.947e-11, 3.9957e-12, 0.0, 0.0, 0.0, 0.0, 3.1819e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 7.0157e-07, -1.0171e-07,
      -2.4952e-10, 9.8139e-11, 5.6084e-12, 8.266e-13, -3.0511e-08, 3.1237e-08, -1.4517e-10, -6.4323e-11, -3.9406e-12,
      0.0, -1.6159e-08, 4.9915e-09, 1.0579e-10, 4.3624e-12, 0.0, 0.0, -2.2201e-09, 3.7927e-10, 3.9748e-11, 0.0,
      0.0, 0.0, -2.4951e-10, -1.0507e-10, 0.0, 0.0, 0.0, 0.0, 9.2599e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6497e-07,
      2.1375e-08, 8.7274e-10, 7.8591e-11, 5.0226e-12, 2.3326e-09, -7.874e-09, -4.9986e-10, -5.9231e-11, 0.0, 3.3493e-09,
      2.0094e-09, -8.1192e-11, 0.0, 0.0, -5.0388e-10, 6.1093e-10, 0.0, 0.0, 0.0, -1.2257e-10, 0.0, 0.0, 0.0, 0.0,
      -2.2924e-08, 6.2135e-09, 5.3273e-10, 9.7437e-12, 1.0603e-09, -4.3181e-09, -9.3456e-11, 0.0, 2.2922e-09, -2.7381e-10,
      0.0, 0.0, -1.3889e-10, 0.0, 0.0, 0.0, -1.2426e-09, 4.6763e-10, 9.4154e-11, 1.2608e-11, -2.3578e-10, 0.0, 2.7373e-10,
      0.0, 0.0, -2.775e-09, 7.9423e-10, -2.3522e-11, -2.8104e-10, 4.6229e-10, 1.2347e-11, 4.3321e-09, -1.271e-09,
      4.7843e-10, 1.9718e-10, -1.2438e-09, 8.8767e-11, 3.7086e-09, 4.3346e-10, -2.4422e-09, 2.8677e-10, 2.2344e-09,
      -1.9791e-10, -8.511e-09, -8.5209e-10, 3.8243e-09, -6.4308e-11, -1.3848e-09, 1.2858e-10, -9.7205e-10, 2.2192e-08,
      -3.6391e-08, 4.4228e-09, 6.1931e-11, -3.023e-10, 3.368e-08, -1.4129e-09, -5.3213e-09, -7.3738e-10, 2.6516e-09,
      -2.9083e-10, -1.0013e-08, -3.8258e-09, 1.0077e-08, -1.9239e-09, -4.1851e-10, 4.3182e-11, 1.0195e-09, -2.198e-10,
      1.6251e-10, -1.7717e-10, 5.3149e-10, -4.2128e-11, 5.3236e-09, 5.7477e-10, -1.2732e-09, 1.7836e-10, -3.6055e-10,
      -3.873e-11, -1.0554e-08, 1.8301e-09, -2.1072e-09, 3.6308e-10, -1.4606e-10, 4.5089e-11, 6.9602e-09, -1.7749e-09,
      1.8317e-09, 4.1233e-11, -5.724e-11, 5.1874e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.10166, 0.0090388, 0.0077895,
      0.0056703, 0.00011703, 0.070801, -0.057838, -0.0065185, 2.5859e-05, -0.09352, 0.001842, -8.307e-05, -0.0044035,
      5.289e-05, -7.1478e-05, -0.0097252, 6.1798e-05, 0.0, 0.0, 0.016522, -4.503e-05, 0.0, 0.0, -0.021925, 2.175e-05,
      0.0, 0.0, -0.012923, -0.0002276, 0.0, 0.0, -0.00011549, 9.392e-06, 0.0, 0.0, 0.0022494, 8.2158e-05, 0.0, 0.0]
    - [-1.7301e-06, 2.0163e-07, 1.6451e-11, -6.0747e-10, -3.3103e-11, 7.8679e-13, 7.4214e-08, -3.383e-08, 6.3468e-10,
      4.7582e-11, 2.0045e-11, 3.1237e-13, 1.8256e-08, -8.5959e-09, 5.3799e-11, 5.6675e-12, -1.4996e-12, 1.2345e-13,
      3.1006e-09, -9.8919e-10, -1.0357e-11, 5.4416e-12, -2.0675e-14, 0.0, 4.1603e-10, 6.2217e-11, 7.5313e-13, -6.1115e-14,
      0.0, 0.0, -1.7472e-11, 1.0872e-11, -8.4782e-14, 0.0, 0.0, 0.0, -3.3642e-12, 3.8379e-13, 0.0, 0.0, 0.0, 0.0,
      2.9506e-06, -3.4824e-07, -3.7754e-09, 4.375e-10, 7.8826e-12, -7.0132e-12, -1.0151e-07, 5.1773e-08, -7.6038e-10,
      -7.4556e-11, 1.0578e-11, 8.4069e-13, -1.8654e-08, 4.5088e-09, -3.7204e-10, -5.1e-11, 1.9688e-13, 0.0, -8.0431e-10,
      -5.0246e-11, -2.7207e-11, 5.342e-12, 0.0, 0.0, -2.1216e-10, 2.1986e-11, 3.5505e-12, 0.0, 0.0, 0.0, -1.8538e-11,
      -5.8423e-12, 0.0, 0.0, 0.0, 0.0, -1.9652e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.0019e-06, 2.2072e-07, -1.4954e-10,
      -7.0829e-10, -3.27e-11, -1.0967e-12, 9.2832e-08, -3.3795e-08, 5.8965e-10, 1.5512e-10, 7.2069e-12, 0.0, 1.7627e-08,
      -8.7901e-09, -6.0227e-11, -2.6789e-11, 0.0, 0.0, 3.3015e-09, -6.9019e-10, -4.6051e-11, 0.0, 0.0, 0.0, 3.7644e-10,
      1.4318e-10, 0.0, 0.0, 0.0, 0.0, -2.132e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 9.8454e-07, -1.1285e-07, -7.8456e-10,
      9.3246e-11, -2.7317e-11, -2.8226e-08, 1.2534e-08, 5.2894e-10, 5.5052e-11, 0.0, -5.6719e-09, -1.3495e-09, 1.8136e-10,
      0.0, 0.0, 6.6205e-10, -7.0799e-10, 0.0, 0.0, 0.0, 8.5173e-11, 0.0, 0.0, 0.0, 0.0, -1.3219e-07, -2.6646e-09,
      -1.9271e-10, 4.6557e-11, 1.6116e-08, 3.5183e-09, -1.8214e-11, 0.0, -2.0495e-09, 8.8975e-10, 0.0, 0.0, -1.0117e-10,
      0.0, 0.0, 0.0, -2.0213e-08, 2.647e-09, 2.3228e-11, 4.3646e-09, -5.4178e-10, 0.0, -2.0717e-10, 0.0, 0.0, -2.9728e-08,
      2.1683e-09, 5.7095e-09, -1.9086e-10, -7.4888e-10, -1.315e-11, 6.6682e-08, -6.7782e-09, -1.4038e-08, 1.0948e-09,
      2.5591e-09, -1.0423e-10, -1.8264e-08, 4.812e-09, 8.0787e-09, -1.0419e-09, -4.6131e-09, 3.195e-10, -3.6918e-08,
      1.6076e-09, 7.242e-09, -9.7808e-10, 1.3814e-09, -2.5869e-10, -7.6617e-08, 2.3558e-08, -1.2948e-08, 3.9843e-09,
      -3.0483e-09, 6.8471e-10, -1.1263e-07, 7.7021e-09, 9.6473e-09, -2.6221e-09, 1.2222e-08, -9.2949e-10, 6.6698e-08,
      -3.8547e-09, -2.0497e-08, 4.1139e-09, -1.8851e-09, 4.458e-10, 2.8018e-08, -3.2613e-09, 1.3417e-09, -7.3914e-11,
      -2.0158e-09, 1.6212e-10, 1.9006e-08, -5.4206e-09, -1.8973e-09, 2.0144e-10, -2.9677e-10, 2.2023e-10, 2.8659e-09,
      -4.3672e-10, 4.4348e-10, -1.2915e-10, 1.9262e-10, -3.1634e-11, -3.5736e-08, 6.2296e-09, 2.6766e-09, -6.2026e-10,
      9.661e-10, -2.9944e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.19801, 0.0077323, -0.0049903, -0.0017186, -0.00039239,
      -0.2486, -0.041227, 0.014142, -1.4546e-06, 0.14681, -0.0042794, 0.00020709, 0.0097892, -5.6336e-05, 0.00018029,
      0.021111, -9.772e-05, 0.0, 0.0, -0.035612, -9.4978e-05, 0.0, 0.0, -0.013274, 0.00099661, 0.0, 0.0, 0.040146,
      0.00025882, 0.0, 0.0, 0.010783, -2.0543e-05, 0.0, 0.0, -0.014314, -9.393e-05, 0.0, 0.0]
    - [1.9485e-07, -3.5594e-08, -1.2562e-09, 3.2197e-11, 3.0385e-11, 6.6911e-12, 1.7963e-08, 2.1875e-08, 1.1848e-10,
      -4.822e-11, -1.629e-11, -3.9999e-13, -1.1544e-08, 4.1784e-09, 1.0578e-10, 1.7129e-11, 7.3101e-13, -1.4553e-13,
      -1.8416e-09, 2.6568e-10, -2.2607e-11, -5.1123e-12, 1.4824e-13, 0.0, 3.1004e-11, -2.6253e-11, -1.9123e-12,
      -2.0899e-14, 0.0, 0.0, 4.6253e-11, 5.7373e-12, -1.4602e-14, 0.0, 0.0, 0.0, 2.2744e-13, -3.2703e-13, 0.0, 0.0,
      0.0, 0.0, -4.0407e-07, 6.6798e-08, 4.8421e-09, 7.2079e-11, -5.7541e-11, -1.957e-12, -3.8691e-08, -4.6952e-08,
      2.0374e-09, 4.6208e-11, -1.1208e-11, -2.4462e-13, 1.2333e-08, -6.0015e-09, 3.3077e-10, 3.0487e-11, -6.9383e-13,
      0.0, 8.6862e-10, -3.4631e-10, 1.8894e-11, -4.4199e-12, 0.0, 0.0, -1.1617e-10, -5.3154e-11, -5.8722e-13, 0.0,
      0.0, 0.0, 4.8564e-12, 8.3929e-12, 0.0, 0.0, 0.0, 0.0, -2.7994e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5088e-07, -4.771e-08,
      -1.1746e-09, 4.4652e-11, 4.8922e-11, -2.1164e-12, 2.5752e-08, 2.1356e-08, 1.1441e-10, -7.1018e-11, -9.0475e-12,
      0.0, -1.2144e-08, 4.4482e-09, 7.5587e-11, 8.6334e-12, 0.0, 0.0, -2.2779e-09, 2.1055e-10, 4.5397e-11, 0.0,
      0.0, 0.0, 5.6513e-11, -1.4276e-10, 0.0, 0.0, 0.0, 0.0, 7.0267e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -6.8934e-08, 1.0712e-08,
      7.545e-10, -9.3292e-11, 1.6219e-11, -1.6526e-08, -5.4211e-09, -5.1613e-10, -2.7071e-11, 0.0, -6.4565e-10,
      2.2107e-09, -1.9248e-10, 0.0, 0.0, -9.5433e-10, 6.7002e-10, 0.0, 0.0, 0.0, -2.1904e-10, 0.0, 0.0, 0.0, 0.0,
      2.0246e-08, -3.8775e-09, 7.4854e-10, 6.629e-11, 7.3102e-10, -1.9632e-09, -1.5879e-10, 0.0, 1.0117e-09, -2.904e-10,
      0.0, 0.0, -3.613e-10, 0.0, 0.0, 0.0, 1.5227e-09, -6.0984e-10, 1.4684e-10, 3.2776e-10, 1.3299e-10, 0.0, 4.3253e-10,
      0.0, 0.0, -9.5285e-10, 3.5724e-10, -1.9393e-10, -9.334e-11, 6.6877e-10, -5.1526e-11, 1.0534e-08, -3.2877e-09,
      1.2199e-09, 2.0897e-10, -2.2129e-09, 2.5485e-10, -2.0515e-08, 6.1759e-09, -1.8692e-09, -8.4309e-10, 2.6042e-09,
      -2.0984e-10, -2.5148e-08, 6.8116e-09, -3.5161e-09, 9.1512e-10, 7.6864e-10, -1.7296e-10, 6.0507e-07, -1.5204e-07,
      6.0997e-08, -4.4509e-09, -4.1954e-09, 3.0354e-10, -8.6495e-08, 1.0012e-08, 3.3837e-09, 4.091e-09, -9.8342e-09,
      9.934e-10, -2.1566e-08, 1.0989e-08, -8.3911e-09, -1.951e-09, 1.0657e-09, -1.6758e-10, -7.4904e-09, -1.4529e-11,
      1.2044e-09, -2.6507e-10, 1.0389e-09, -9.4962e-11, 1.8282e-10, 2.5486e-09, -2.0371e-09, -4.8202e-10, 7.1481e-10,
      -4.1907e-11, 1.4182e-09, 6.7952e-10, -1.49e-09, 1.6446e-10, -3.1678e-10, 4.5322e-11, 4.8885e-09, -3.0944e-09,
      2.6874e-09, 5.0519e-10, -4.3969e-10, 5.0091e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.22545, 0.00022864, 0.0041913,
      0.0089036, 0.00012655, 0.24052, -0.063667, -0.0067723, 0.00010658, -0.13584, 0.0022884, -0.00014031, -0.0062873,
      7.5891e-05, -8.6722e-05, -0.012058, 0.00010571, 0.0, 0.0, 0.01394, -0.00010987, 0.0, 0.0, 0.089352, -8.034e-05,
      0.0, 0.0, -0.03241, -0.00015549, 0.0, 0.0, -0.0052355, 2.679e-05, 0.0, 0.0, 0.007121, 6.3547e-05, 0.0, 0.0]
    - [1.935e-07, 4.0932e-08, 2.6803e-09, 3.4079e-11, -2.541e-11, -3.4042e-14, -1.1922e-07, 5.8784e-09, 1.2077e-09,
      2.7564e-11, -3.6293e-12, 4.4086e-14, 4.0973e-11, -6.1003e-10, 5.5287e-11, 8.1117e-12, -2.8703e-12, 7.2605e-14,
      -3.324e-09, -4.9065e-10, -9.6082e-12, 3.4381e-12, -1.37e-14, 0.0, -1.9312e-10, -9.0724e-11, 3.3278e-13, 1.0339e-13,
      0.0, 0.0, 3.883e-11, -6.2648e-13, -4.9853e-14, 0.0, 0.0, 0.0, 2.0058e-12, -1.3787e-14, 0.0, 0.0, 0.0, 0.0,
      -3.8467e-07, -9.9498e-08, -1.9713e-09, -3.3381e-10, -1.7215e-11, -4.7067e-12, 2.0998e-07, -2.2547e-08, 1.5257e-09,
      6.6258e-11, -4.2198e-12, -1.4618e-13, -2.4315e-08, -8.8277e-10, 7.7964e-12, 9.6611e-12, -1.0506e-12, 0.0,
      -1.0071e-09, 1.1158e-09, -2.3773e-11, -8.2028e-13, 0.0, 0.0, -9.2228e-10, 6.5576e-11, 1.9482e-12, 0.0, 0.0,
      0.0, -2.5158e-11, 7.0893e-12, 0.0, 0.0, 0.0, 0.0, 3.5755e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6529e-07, 3.5331e-08,
      2.7614e-09, 2.1748e-11, -1.069e-11, -6.1796e-13, -1.2878e-07, 7.5286e-09, 7.2516e-10, 4.8791e-11, -5.9175e-12,
      0.0, -6.6047e-10, 4.5528e-10, -7.5306e-11, -1.8085e-11, 0.0, 0.0, -4.5502e-09, -2.9907e-10, -1.9084e-11, 0.0,
      0.0, 0.0, -2.5165e-10, -4.9128e-11, 0.0, 0.0, 0.0, 0.0, 3.3605e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1192e-07,
      -3.0365e-08, -4.4566e-10, -5.3328e-11, 1.4594e-11, 4.9229e-08, 3.8021e-10, -1.0195e-10, -2.4384e-12, 0.0,
      -1.152e-08, 1.8632e-09, 4.6827e-11, 0.0, 0.0, -7.7264e-10, 3.4433e-10, 0.0, 0.0, 0.0, -2.8946e-10, 0.0, 0.0,
      0.0, 0.0, 4.8085e-08, -4.7586e-09, -4.9519e-10, -7.9672e-11, 3.282e-09, -1.2831e-09, -2.4665e-11, 0.0, 2.3476e-09,
      -9.7093e-11, 0.0, 0.0, -9.0821e-10, 0.0, 0.0, 0.0, 2.7727e-09, 5.9592e-10, -6.7864e-11, -1.0339e-09, -1.8022e-10,
      0.0, 1.8424e-09, 0.0, 0.0, -1.3885e-09, 1.4161e-09, -9.4235e-10, -6.9864e-11, 1.4227e-09, -1.6381e-10, 1.5086e-08,
      -6.0512e-09, 3.6009e-09, 6.9939e-11, -3.8119e-09, 5.2576e-10, -1.7995e-08, 6.9783e-09, -5.2498e-09, -1.0185e-10,
      2.7611e-09, -4.3865e-10, -3.9175e-08, 4.6133e-09, 3.462e-09, -1.2213e-10, 1.0032e-09, -2.1297e-10, 9.1573e-08,
      -1.4454e-08, -2.3746e-08, 1.6689e-08, -1.1497e-08, 1.2767e-09, 5.1543e-07, -3.5899e-08, -5.4133e-08, -7.8927e-09,
      1.7502e-08, -1.1072e-09, -1.8791e-07, -1.3836e-09, 4.7758e-08, -3.006e-09, -6.111e-09, 6.6775e-10, -1.0891e-08,
      2.6122e-09, -2.7744e-09, 7.3963e-10, -1.0294e-09, 1.369e-10, -2.6064e-08, 3.616e-09, -1.0624e-09, 1.2719e-09,
      -1.7121e-09, -9.6575e-12, 7.2658e-09, 1.8691e-09, -4.5886e-09, 3.3926e-10, -5.1349e-10, 8.835e-11, 1.8611e-08,
      -3.6007e-09, 2.3907e-09, -8.9553e-10, 2.4705e-09, -2.2991e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.049274, -0.039917,
      -0.011645, -0.0042041, -1.0188e-05, -0.034984, -0.06497, 0.0035226, -1.0128e-05, -0.017948, 0.00029717, -1.8475e-05,
      -0.0010095, 4.1504e-05, -1.2721e-05, -0.0013916, 5.2441e-05, 0.0, 0.0, -0.0014749, -0.00012894, 0.0, 0.0,
      0.086216, 0.00033144, 0.0, 0.0, -0.026589, -4.3745e-05, 0.0, 0.0, 0.0036373, 2.6524e-05, 0.0, 0.0, 0.00091019,
      9.45e-06, 0.0, 0.0]
    - [1.1919e-06, -7.3654e-08, 5.9791e-09, 9.9211e-10, -2.9088e-12, 5.8146e-13, -6.2166e-08, -9.367e-08, 2.2184e-10,
      1.2137e-10, 3.9256e-12, 1.8507e-13, 4.7288e-08, -1.1943e-08, -1.4094e-10, -3.8788e-11, -9.1012e-13, 8.3077e-14,
      3.484e-09, -1.6316e-09, 8.4153e-12, 8.4877e-13, 2.1467e-13, 0.0, 6.3249e-10, 1.8094e-10, 5.9695e-13, -1.8513e-13,
      0.0, 0.0, -2.3327e-11, 1.2457e-11, -1.1567e-13, 0.0, 0.0, 0.0, -5.7827e-12, 1.4669e-13, 0.0, 0.0, 0.0, 0.0,
      -2.2882e-06, 1.663e-07, -1.0929e-08, -1.3445e-09, -4.0356e-11, -8.5105e-13, 1.1475e-07, 1.1947e-07, -2.047e-09,
      -1.4504e-10, 1.9332e-11, 1.0567e-12, -7.0565e-08, 2.8542e-09, -1.2486e-10, -2.4159e-11, 1.0572e-12, 0.0, -2.5798e-10,
      -9.0621e-10, 1.2542e-11, 4.0357e-12, 0.0, 0.0, -1.9918e-10, -1.0168e-10, 2.7299e-12, 0.0, 0.0, 0.0, -1.7808e-11,
      -7.5587e-12, 0.0, 0.0, 0.0, 0.0, -8.7834e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4555e-06, -8.2769e-08, 5.3261e-09,
      9.2013e-10, -1.1538e-11, -2.5945e-12, -8.8645e-08, -9.494e-08, 8.3677e-10, 1.3951e-10, -4.828e-12, 0.0, 5.1018e-08,
      -1.466e-08, -1.0606e-10, -2.2437e-11, 0.0, 0.0, 3.9214e-09, -1.8522e-09, -4.4885e-11, 0.0, 0.0, 0.0, 6.9719e-10,
      2.6965e-10, 0.0, 0.0, 0.0, 0.0, -1.9721e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -7.8848e-07, 4.7218e-08, -2.7506e-09,
      -3.376e-10, -1.5182e-11, 4.7425e-08, 2.5583e-08, 6.2016e-10, 1.3455e-10, 0.0, -1.5287e-08, -4.9462e-09, 2.1156e-10,
      0.0, 0.0, 1.3911e-09, -1.2259e-09, 0.0, 0.0, 0.0, 1.0855e-10, 0.0, 0.0, 0.0, 0.0, 2.6628e-07, -9.4355e-09,
      -1.8789e-09, -2.1882e-10, -3.5907e-08, 1.375e-08, 2.4365e-10, 0.0, -1.0455e-09, -5.7854e-10, 0.0, 0.0, -7.7378e-11,
      0.0, 0.0, 0.0, 3.1362e-08, -2.813e-09, -3.3729e-10, -8.6376e-09, 1.1815e-09, 0.0, 2.1852e-09, 0.0, 0.0, 4.5452e-08,
      -2.3263e-09, -1.0827e-08, 1.3324e-09, 1.993e-09, -4.1419e-10, -8.3317e-08, 3.4884e-09, 2.4584e-08, -2.0344e-09,
      -6.2378e-09, 7.6855e-10, -3.9628e-08, 5.5359e-09, -7.1931e-09, 5.2859e-10, 5.6826e-09, -7.4676e-10, 1.1004e-07,
      -6.6637e-09, -2.0123e-08, 5.1535e-10, 2.4618e-09, 1.2815e-11, -8.4816e-08, 1.4914e-09, 2.5053e-08, -5.3603e-09,
      -7.0393e-10, -7.9227e-10, 6.5363e-08, -2.9604e-08, 3.6484e-08, -4.1324e-09, -6.3079e-09, 4.999e-10, 1.263e-08,
      1.1251e-08, -1.1615e-08, 3.3318e-09, -2.8308e-09, 2.9685e-10, -6.4143e-08, 3.3217e-09, 5.1421e-09, 8.6406e-10,
      -8.4068e-10, 4.4102e-11, -1.9395e-08, 4.8989e-09, 6.1569e-09, 3.8558e-10, -1.2026e-09, 3.0512e-10, -1.4871e-08,
      -9.0622e-11, 2.1672e-09, -5.4447e-11, 5.6196e-10, -8.2978e-11, 5.9511e-08, -5.2554e-09, -9.2076e-09, -1.3455e-09,
      1.7164e-09, -2.8444e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.23768, 0.04562, 0.017673, 0.00077068, -0.00047169,
      -0.29512, 0.0030994, 0.01495, -3.0044e-06, 0.23947, -0.0051269, 0.00027412, 0.0075046, -8.8693e-05, 9.8461e-05,
      0.017858, -0.00013186, 0.0, 0.0, -0.033825, -5.9151e-05, 0.0, 0.0, 0.17453, 0.0010533, 0.0, 0.0, -0.00013758,
      0.00034881, 0.0, 0.0, -0.016244, -2.7597e-05, 0.0, 0.0, 0.010638, -0.00013441, 0.0, 0.0]
    - [5.6951e-07, -1.8398e-07, -2.3315e-09, 3.2964e-10, -1.4907e-11, -6.045e-12, 2.1284e-07, -4.6938e-08, -1.3659e-09,
      7.2429e-11, 7.287e-13, 1.3088e-12, 5.1708e-09, -1.9901e-09, 5.3453e-11, 4.5189e-12, 1.5935e-12, -1.6418e-13,
      1.9124e-09, -2.1399e-10, 7.6852e-11, 2.0533e-12, 4.8471e-13, 0.0, -2.5945e-10, -1.4322e-10, 4.3039e-12, -3.6947e-13,
      0.0, 0.0, 3.2216e-12, -2.8801e-12, -1.9343e-13, 0.0, 0.0, 0.0, -2.6954e-13, 1.0771e-12, 0.0, 0.0, 0.0, 0.0,
      -9.8497e-07, 3.1424e-07, -2.4027e-09, -9.9574e-10, -5.4669e-11, 1.9481e-11, -3.5339e-07, 1.0234e-07, -2.87e-10,
      2.2471e-10, -1.6717e-11, 1.7006e-12, 1.2154e-08, 7.8546e-11, -5.2117e-10, -1.6002e-11, -1.0509e-12, 0.0, -1.6875e-09,
      -7.1184e-10, -1.2226e-11, 8.2891e-13, 0.0, 0.0, 4.6537e-10, -3.5251e-11, 5.3979e-12, 0.0, 0.0, 0.0, -6.408e-11,
      -7.0562e-12, 0.0, 0.0, 0.0, 0.0, -1.2848e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 6.7012e-07, -2.0716e-07, -2.5472e-09,
      3.3131e-10, -2.9544e-11, 1.5631e-12, 2.3545e-07, -4.737e-08, -1.4001e-09, 1.2225e-10, 1.9147e-11, 0.0, -1.8671e-09,
      -8.772e-10, -3.1085e-10, 9.5962e-12, 0.0, 0.0, 2.6029e-09, 4.801e-10, -6.8704e-11, 0.0, 0.0, 0.0, -3.7342e-10,
      1.0363e-10, 0.0, 0.0, 0.0, 0.0, -2.7589e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9419e-07, 7.3972e-08, 7.8775e-10,
      -4.2118e-11, -1.6478e-11, -7.3585e-08, 1.194e-08, 7.2253e-10, -5.8217e-11, 0.0, 4.5834e-09, -2.8152e-09, 6.9965e-11,
      0.0, 0.0, 6.3302e-10, -1.1206e-09, 0.0, 0.0, 0.0, 4.7115e-10, 0.0, 0.0, 0.0, 0.0, 4.6773e-08, -4.1968e-09,
      -7.0867e-10, -1.4805e-10, 6.1882e-09, 6.468e-09, 4.8076e-10, 0.0, -8.9171e-09, 7.1416e-10, 0.0, 0.0, 7.3529e-10,
      0.0, 0.0, 0.0, 2.7728e-09, -3.3287e-09, -2.5837e-10, 5.3102e-09, 1.4442e-10, 0.0, -4.5952e-09, 0.0, 0.0, -5.5173e-09,
      -3.8268e-09, 8.9543e-09, 1.2457e-10, -5.5588e-09, 5.6858e-10, 3.6478e-08, 1.114e-08, -3.0168e-08, 9.4617e-10,
      1.6701e-08, -1.8877e-09, -8.1894e-08, -1.182e-08, 4.2228e-08, -2.8451e-09, -2.0798e-08, 2.3918e-09, 1.0716e-08,
      3.0281e-09, -7.7327e-09, 5.7138e-10, 1.8129e-09, -2.4074e-10, 8.3096e-08, -3.9543e-08, 3.5447e-08, 1.2384e-08,
      -9.4851e-09, 3.5834e-09, 2.1121e-07, -4.6869e-08, 2.9698e-08, -1.4634e-08, 2.256e-08, -3.3751e-09, 2.1984e-08,
      4.1294e-08, -7.1135e-08, 1.023e-08, -6.9812e-10, 3.1793e-10, -3.2354e-08, 7.4837e-10, 4.283e-09, 1.9461e-10,
      -1.767e-10, -1.2485e-10, -2.3007e-08, 5.1764e-10, 8.5629e-09, -1.552e-09, -1.6073e-09, 1.0822e-10, -3.1208e-08,
      -3.6327e-09, 1.1196e-08, -7.1196e-10, 1.6776e-09, -2.3359e-10, 5.0683e-08, -1.0516e-09, -9.761e-09, 4.1691e-10,
      -1.6395e-09, 3.5496e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.3105, -0.0054425, -0.026919, -0.01705, -0.0001918,
      -0.3171, 0.023233, 0.0064675, -3.5484e-05, 0.17368, -0.0014586, 2.7704e-05, 0.0075219, -4.6037e-05, 0.00011402,
      0.016166, -0.00010118, 0.0, 0.0, -0.02506, 0.00022901, 0.0, 0.0, -0.018764, -0.0019823, 0.0, 0.0, 0.045464,
      0.00036304, 0.0, 0.0, -0.011425, 3.0196e-05, 0.0, 0.0, 0.0010922, -7.9737e-05, 0.0, 0.0]
    - [-2.8048e-07, 3.3958e-08, 5.1002e-09, -1.1987e-10, -3.8872e-11, 5.5654e-12, 1.593e-08, -7.2051e-08, 1.6356e-09,
      1.3825e-10, 3.1706e-11, 1.2052e-13, 5.0266e-08, -2.1845e-08, 9.1512e-12, -4.9676e-11, -1.1129e-12, 1.0159e-13,
      6.7972e-09, -3.4071e-09, 2.2583e-11, 6.0705e-12, -5.573e-14, 0.0, 1.214e-09, 1.6891e-10, 5.1809e-13, -7.1681e-15,
      0.0, 0.0, -5.3377e-11, 1.6869e-11, -1.6548e-13, 0.0, 0.0, 0.0, -1.0543e-11, 7.1319e-13, 0.0, 0.0, 0.0, 0.0,
      5.39e-07, -6.9885e-08, -1.0696e-08, 1.5267e-10, 5.5243e-11, -9.1262e-12, -1.1166e-08, 8.8941e-08, -4.8478e-09,
      -5.6516e-10, 2.9602e-11, 1.8795e-12, -7.3754e-08, 1.4391e-08, -1.0962e-10, -6.9884e-11, 1.7921e-12, 0.0, -8.6813e-10,
      2.8825e-10, 2.3347e-11, 6.6609e-12, 0.0, 0.0, -4.8383e-10, -6.6851e-11, 3.1585e-12, 0.0, 0.0, 0.0, -2.1384e-11,
      -4.3799e-12, 0.0, 0.0, 0.0, 0.0, -1.5581e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.4215e-07, 4.6733e-08, 4.617e-09,
      -2.1869e-10, -4.4267e-11, -9.0915e-12, 8.537e-09, -7.5862e-08, 2.1106e-09, 2.1801e-10, -8.064e-12, 0.0, 5.6599e-08,
      -2.4609e-08, -4.5973e-11, -1.4897e-11, 0.0, 0.0, 6.921e-09, -3.5017e-09, -9.0347e-11, 0.0, 0.0, 0.0, 1.2354e-09,
      3.6396e-10, 0.0, 0.0, 0.0, 0.0, -6.7387e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3138e-07, -3.5066e-08, -2.8803e-09,
      -7.181e-11, -3.8105e-11, 7.1175e-09, 1.3773e-08, 1.1077e-09, 2.5576e-10, 0.0, -1.5857e-08, -4.6487e-09, 2.467e-10,
      0.0, 0.0, 2.3215e-09, -8.2888e-10, 0.0, 0.0, 0.0, -9.7992e-12, 0.0, 0.0, 0.0, 0.0, -1.0433e-07, 2.1171e-08,
      -1.2012e-09, -9.2807e-12, -1.142e-08, 6.4055e-09, -6.1846e-11, 0.0, 5.3197e-09, 2.167e-11, 0.0, 0.0, -8.1581e-10,
      0.0, 0.0, 0.0, -1.2909e-08, 5.3985e-09, -1.0715e-10, -2.808e-09, -1.3294e-10, 0.0, 4.8829e-09, 0.0, 0.0, -1.4311e-08,
      6.5098e-09, -5.7134e-09, 3.8454e-10, 4.6053e-09, -8.1384e-10, -2.0478e-09, -1.3528e-08, 2.0689e-08, -9.5605e-10,
      -1.1948e-08, 1.7211e-09, 1.6682e-07, -4.0546e-09, -3.9323e-08, 2.4989e-09, 6.5439e-09, -7.8014e-10, -1.8665e-07,
      2.1648e-08, 1.6319e-08, -1.6347e-09, 8.1612e-09, -1.3509e-09, 1.3425e-07, -2.2793e-08, 7.6465e-09, -9.1415e-09,
      -5.8638e-09, 5.4308e-11, 2.352e-07, -4.7361e-08, 3.0598e-08, -3.8961e-09, -1.4958e-08, 2.6878e-09, 2.0681e-07,
      -2.2516e-09, -5.0326e-08, 6.2456e-09, -6.9272e-09, 1.352e-09, -8.4612e-08, 4.3748e-09, 6.6648e-09, 9.236e-10,
      -2.0811e-10, 1.2786e-10, 1.9264e-08, -4.9106e-09, 5.858e-09, -1.4619e-10, -1.6797e-09, 5.6987e-10, 6.9528e-09,
      -2.4689e-09, 3.8409e-09, -4.7126e-10, 3.0309e-10, -1.1786e-10, -7.7969e-09, 5.4884e-09, -6.178e-09, -8.6028e-10,
      2.8843e-09, -8.2976e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.26938, 0.041874, -0.00032367, -0.0053368, -0.00055419,
      -0.27114, 0.022261, 0.025378, -0.00012462, 0.224, -0.0092067, 0.00058286, 0.010053, -0.00015374, 0.00015648,
      0.021849, -0.00020557, 0.0, 0.0, -0.035551, -0.00018715, 0.0, 0.0, 0.022103, 0.0023168, 0.0, 0.0, 0.037753,
      0.0006734, 0.0, 0.0, -0.0038221, -5.4056e-05, 0.0, 0.0, -0.0031624, -0.00026352, 0.0, 0.0]
    - [1.0167e-06, -8.5644e-08, -5.5991e-09, 6.2937e-11, 4.0107e-11, -4.2554e-12, -9.8537e-09, 5.4118e-08, -1.0418e-09,
      -1.0308e-10, -3.1297e-11, -5.1719e-13, -5.3707e-08, 1.6524e-08, -3.6113e-11, 1.0104e-10, 3.2017e-12, -2.9273e-14,
      -8.3125e-09, 1.9721e-09, -1.1505e-10, -8.1604e-12, 1.4724e-13, 0.0, -8.8526e-10, -1.8768e-10, -3.6955e-12,
      2.2994e-13, 0.0, 0.0, 1.1106e-10, 9.3041e-12, 1.0331e-13, 0.0, 0.0, 0.0, 9.0773e-12, -1.8563e-12, 0.0, 0.0,
      0.0, 0.0, -1.8736e-06, 1.4965e-07, 1.3802e-08, 5.3517e-12, -5.3689e-11, 8.8486e-12, -1.8439e-08, -7.596e-08,
      4.0461e-09, 4.208e-10, -3.5585e-11, -7.1333e-13, 6.2751e-08, -1.14e-08, -4.3331e-11, 6.6567e-11, -6.896e-13,
      0.0, 2.4133e-10, 2.9834e-10, -3.1388e-11, -6.1852e-12, 0.0, 0.0, -1.8913e-10, 1.088e-10, -5.9776e-13, 0.0,
      0.0, 0.0, 1.6583e-12, 3.0814e-11, 0.0, 0.0, 0.0, 0.0, 1.2058e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2409e-06, -1.1e-07,
      -5.8236e-09, 5.8591e-11, 4.2569e-11, 8.7604e-12, -1.3337e-10, 5.8062e-08, -1.4641e-09, -8.6212e-11, 3.3525e-12,
      0.0, -6.2887e-08, 2.033e-08, -4.0947e-11, -6.3771e-12, 0.0, 0.0, -9.8855e-09, 2.3834e-09, 1.0804e-10, 0.0,
      0.0, 0.0, -9.5622e-10, -5.3414e-10, 0.0, 0.0, 0.0, 0.0, 1.6387e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.3341e-07,
      6.1171e-08, 3.3428e-09, 8.0809e-12, 2.2306e-11, -2.6828e-08, -8.1878e-09, -8.6824e-10, -2.4253e-10, 0.0, 1.0879e-08,
      5.4343e-09, -1.7842e-10, 0.0, 0.0, -2.2206e-09, 1.0948e-09, 0.0, 0.0, 0.0, -2.4138e-10, 0.0, 0.0, 0.0, 0.0,
      1.6354e-07, -2.8331e-08, 9.2235e-10, 1.027e-10, 1.6629e-08, -5.5919e-09, 5.25e-11, 0.0, -4.7664e-09, 1.0683e-09,
      0.0, 0.0, -8.6283e-10, 0.0, 0.0, 0.0, 1.5816e-08, -6.3174e-09, -3.2831e-11, 4.0724e-09, -3.1823e-10, 0.0,
      -3.8671e-09, 0.0, 0.0, 1.726e-08, -6.5782e-09, 4.9438e-09, -4.145e-10, -3.243e-09, 7.2146e-10, -2.4991e-08,
      1.3373e-08, -1.0462e-08, 5.9538e-10, 7.3357e-09, -1.3356e-09, -3.1292e-09, -2.7787e-09, -2.0183e-09, 9.374e-11,
      -1.7971e-09, 5.3991e-10, -1.4341e-08, -7.2182e-09, 1.5664e-08, -7.2184e-10, -5.5304e-09, 6.6992e-10, 2.1118e-08,
      2.0102e-08, -2.834e-08, 9.4188e-09, -2.2707e-10, 2.096e-09, 8.8669e-08, 4.1662e-09, -2.5314e-08, 2.9233e-09,
      -5.2175e-09, -6.5219e-10, 4.6157e-07, -5.5717e-08, -7.6581e-09, -4.0391e-09, -4.0841e-10, 6.86e-11, -1.796e-07,
      1.3771e-08, 5.0486e-09, 4.5126e-10, 8.1323e-09, -8.9722e-10, -4.1209e-08, 1.9719e-08, -1.2624e-09, -1.6153e-09,
      -2.3722e-09, -3.2694e-10, -2.4033e-08, 4.9951e-09, -6.4312e-09, 9.0668e-10, -1.7843e-10, 1.375e-10, 8.5066e-08,
      -1.7941e-08, 6.6383e-09, 4.3011e-10, -3.0345e-09, 7.4383e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.11025, -0.02491,
      -0.0012173, 0.017945, 0.00053889, -0.045378, -0.045259, -0.021107, 0.00023598, -0.14581, 0.0083353, -0.00064263,
      -0.0074065, 0.00017554, -0.00011464, -0.015703, 0.00025636, 0.0, 0.0, 0.027517, 5.9204e-06, 0.0, 0.0, -0.12865,
      -0.0019063, 0.0, 0.0, 0.054757, -0.00047722, 0.0, 0.0, -0.042852, 0.00010065, 0.0, 0.0, 0.020768, 0.00017792,
      0.0, 0.0]
    - [1.2559e-07, 7.9801e-08, 3.9102e-09, 4.4278e-11, -3.8996e-12, 7.9955e-12, -9.6798e-08, -4.0466e-08, 1.5192e-09,
      1.0721e-10, 1.7738e-11, 2.1052e-13, 2.9346e-08, -1.0356e-08, 5.9859e-11, -7.1822e-11, -5.5424e-12, 1.9546e-14,
      3.0449e-09, -1.2767e-09, 8.7412e-11, 6.7602e-12, -3.277e-13, 0.0, 7.0995e-10, 1.2802e-10, 2.7563e-12, -4.249e-14,
      0.0, 0.0, -3.8772e-12, -9.8744e-12, -8.7325e-14, 0.0, 0.0, 0.0, -4.4794e-12, 1.0551e-12, 0.0, 0.0, 0.0, 0.0,
      -1.1749e-07, -1.6624e-07, -7.0094e-09, -1.429e-10, 1.1813e-11, -1.3495e-11, 1.6635e-07, 4.4963e-08, -2.3447e-09,
      -4.2782e-10, 2.4761e-11, 1.0696e-12, -5.4849e-08, 7.3041e-09, 1.8285e-10, -2.6052e-11, 1.6026e-12, 0.0, -5.9692e-10,
      -9.0538e-11, 1.5354e-11, 2.8172e-12, 0.0, 0.0, -5.9553e-10, -1.1418e-10, -1.0376e-12, 0.0, 0.0, 0.0, 3.7726e-12,
      -1.2195e-11, 0.0, 0.0, 0.0, 0.0, -8.266e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 1.6926e-07, 9.3381e-08, 4.0632e-09,
      5.5644e-11, 7.1269e-12, -6.3245e-12, -1.1439e-07, -4.3514e-08, 1.6621e-09, 8.3439e-11, -1.8779e-11, 0.0, 3.5191e-08,
      -1.3001e-08, 1.0971e-10, 7.8268e-12, 0.0, 0.0, 2.8908e-09, -1.6536e-09, -5.8433e-11, 0.0, 0.0, 0.0, 7.768e-10,
      3.544e-10, 0.0, 0.0, 0.0, 0.0, -3.3655e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.7187e-08, -5.6087e-08, -1.8015e-09,
      -1.3365e-10, -2.7506e-11, 5.1755e-08, 1.0937e-08, 1.7711e-10, 1.8768e-10, 0.0, -1.2452e-08, -2.6193e-09, 3.2963e-11,
      0.0, 0.0, 8.0403e-10, -3.4877e-10, 0.0, 0.0, 0.0, -2.1374e-10, 0.0, 0.0, 0.0, 0.0, 1.2332e-08, 1.4757e-08,
      -2.1272e-10, 1.3812e-12, -1.5116e-08, 3.3503e-09, -1.8431e-10, 0.0, 5.5222e-09, -1.0277e-09, 0.0, 0.0, -6.3992e-10,
      0.0, 0.0, 0.0, -4.6138e-09, 5.8123e-09, 1.1594e-10, -3.9768e-09, -5.4631e-10, 0.0, 4.3535e-09, 0.0, 0.0, -2.7691e-08,
      9.6304e-09, -2.8823e-09, -2.5656e-10, 4.5627e-09, -8.0503e-10, 1.2469e-07, -3.0824e-08, 1.056e-09, 1.4197e-09,
      -1.3128e-08, 2.0715e-09, -2.6531e-07, 4.0693e-08, 2.2614e-08, -2.6625e-09, 1.3145e-08, -2.2165e-09, 1.024e-07,
      -3.7833e-09, -2.2286e-08, 1.1585e-09, 2.1536e-09, -1.9769e-11, 2.6778e-08, -6.0765e-09, 4.1783e-09, -1.0991e-08,
      1.8368e-10, -2.7255e-09, 6.3113e-08, -1.0447e-08, 5.2132e-09, 1.2626e-09, -1.0129e-08, 2.2307e-09, 1.6453e-07,
      -2.8253e-08, 4.1076e-09, -2.1132e-10, -5.2572e-09, 6.1359e-10, -9.5829e-08, 6.8819e-09, 3.9701e-09, 1.2258e-09,
      3.3366e-10, 5.0254e-11, 5.1881e-10, 7.1298e-10, 5.638e-09, 1.377e-10, -1.7072e-09, 3.9946e-10, 1.1437e-09,
      1.1151e-10, -3.6384e-10, 1.1457e-11, -2.8441e-11, -2.6331e-11, 2.431e-08, 5.9085e-10, -6.0957e-09, -9.5688e-10,
      2.4293e-09, -5.4429e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.034895, -0.00058059, 0.0011311, -0.012318, -0.00043328,
      0.098709, 0.010577, 0.011374, -9.5988e-05, 0.059853, -0.0045728, 0.0003308, 0.0023386, -7.4197e-05, 5.0142e-05,
      0.0071485, -8.0123e-05, 0.0, 0.0, -0.018479, -0.00020045, 0.0, 0.0, 0.12706, 0.0025104, 0.0, 0.0, 0.0026061,
      0.00011869, 0.0, 0.0, -0.013099, -4.0245e-05, 0.0, 0.0, 0.0067832, -0.00010524, 0.0, 0.0]
    - [-3.224e-07, 1.7963e-08, -9.53e-10, -4.3792e-10, 2.3084e-12, -1.2058e-12, 2.7394e-08, 1.0731e-09, 6.9064e-10,
      -5.9332e-11, 5.1309e-12, -5.8758e-13, -1.2025e-10, -4.2942e-09, 2.3172e-11, 7.8541e-11, 2.2983e-12, 1.8564e-13,
      -9.1163e-10, -1.2596e-09, -1.402e-10, 6.7571e-13, 7.1724e-14, 0.0, 1.531e-10, 8.3099e-11, -5.2345e-12, 2.1114e-13,
      0.0, 0.0, -2.7854e-11, 3.0455e-11, 8.6044e-14, 0.0, 0.0, 0.0, -2.1279e-12, -1.2299e-12, 0.0, 0.0, 0.0, 0.0,
      4.6429e-07, -2.3645e-08, 2.6856e-09, 7.7465e-10, 2.7194e-11, -5.0348e-12, -5.0897e-08, -2.6293e-08, -3.4692e-10,
      -7.3684e-11, 4.5326e-13, 5.1498e-13, -7.2037e-09, 2.6137e-09, -2.6003e-10, -2.2514e-11, 1.262e-13, 0.0, 4.8743e-10,
      1.4337e-09, -2.7979e-11, 1.8295e-12, 0.0, 0.0, -5.9601e-10, 1.2525e-10, 1.748e-12, 0.0, 0.0, 0.0, -2.0625e-11,
      7.9057e-12, 0.0, 0.0, 0.0, 0.0, 2.1762e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -4.5359e-07, 2.9344e-08, -1.0568e-09,
      -5.1269e-10, -4.9736e-13, -2.3337e-12, 3.8941e-08, 1.23e-09, 6.6865e-10, 5.7723e-11, 1.6586e-12, 0.0, 1.2502e-09,
      -4.2009e-09, -1.0267e-11, -3.5516e-11, 0.0, 0.0, -1.9083e-09, -1.0232e-09, 3.7121e-11, 0.0, 0.0, 0.0, 9.7526e-11,
      -1.3058e-10, 0.0, 0.0, 0.0, 0.0, 1.49e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4622e-07, -1.5802e-09, 7.6055e-10, 2.0037e-10,
      -6.3715e-12, -2.0145e-08, -5.0932e-09, 2.2653e-10, -2.9627e-11, 0.0, -2.6731e-09, 6.9054e-10, 1.3425e-10,
      0.0, 0.0, 4.4562e-10, 2.2269e-10, 0.0, 0.0, 0.0, -1.4741e-10, 0.0, 0.0, 0.0, 0.0, -1.2143e-07, 1.2732e-08,
      2.093e-11, 1.229e-10, 1.1471e-08, -3.4506e-09, -7.3435e-11, 0.0, 3.6583e-09, 3.0828e-10, 0.0, 0.0, -1.1617e-09,
      0.0, 0.0, 0.0, -1.4757e-08, 3.2713e-09, -6.223e-11, 2.4198e-09, -8.0367e-10, 0.0, 1.9611e-09, 0.0, 0.0, -3.0734e-08,
      5.7462e-09, 2.5022e-09, -6.8502e-10, 2.2559e-09, -2.8662e-10, 8.7807e-08, -1.7729e-08, -4.9647e-09, 1.4414e-09,
      -6.4795e-09, 9.4454e-10, -1.072e-07, 2.4129e-08, 1.3873e-09, -7.6899e-10, 6.6265e-09, -1.1837e-09, 1.4037e-08,
      -3.5954e-09, 1.294e-09, -9.7615e-10, 1.3764e-09, -1.1211e-10, 1.2317e-08, -3.2558e-10, -9.5871e-09, 1.0937e-08,
      -6.1201e-09, 1.4214e-09, 4.353e-08, -2.3331e-08, 3.1017e-08, -2.3583e-09, -8.5911e-09, 6.4826e-10, -1.7292e-08,
      7.5376e-09, -1.0623e-08, 6.2291e-10, -2.0232e-09, 5.2156e-10, -1.1769e-08, -5.9962e-10, 2.9841e-09, -4.318e-10,
      1.3169e-09, -1.0966e-10, 2.8373e-08, -9.7076e-10, -8.3653e-09, 4.7528e-10, -8.7253e-11, 1.1695e-10, 1.7995e-08,
      9.109e-10, -4.1665e-09, 1.9766e-10, -7.7293e-10, 9.4422e-11, -2.9779e-08, 2.8142e-10, 7.9548e-09, -2.7219e-10,
      8.5516e-10, -2.7892e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.080259, 0.02326, 0.0073586, 0.018238, 3.6559e-05,
      -0.25567, -0.078815, 0.012497, -6.5962e-06, -0.0053858, -0.0023721, 0.00013937, 0.0010853, 9.7859e-06, 2.0015e-05,
      0.0012544, 5.6405e-06, 0.0, 0.0, 0.0008038, -0.00020232, 0.0, 0.0, -0.075118, 0.00063378, 0.0, 0.0, 0.013062,
      0.00028627, 0.0, 0.0, 0.0078692, -6.9292e-06, 0.0, 0.0, -0.006786, -6.6943e-05, 0.0, 0.0]
    - [5.3336e-08, -8.3827e-08, -2.2817e-09, -5.0098e-10, -4.1119e-11, 3.748e-12, 1.2404e-07, 9.4048e-09, 8.5527e-10,
      -2.521e-11, -1.4927e-11, -8.4878e-13, -2.5345e-08, -2.677e-09, 4.7132e-11, 1.0298e-10, 5.3021e-12, 1.1079e-15,
      -1.6825e-09, -8.0439e-10, -1.8718e-10, -9.3867e-12, 1.0649e-13, 0.0, 1.4275e-10, -1.1058e-10, -7.3969e-12,
      5.1321e-13, 0.0, 0.0, 1.1683e-10, 4.4783e-11, 5.6273e-14, 0.0, 0.0, 0.0, -3.7784e-13, -2.0877e-12, 0.0, 0.0,
      0.0, 0.0, -7.4017e-08, 1.314e-07, 8.1624e-09, 8.2513e-10, 7.8418e-11, 5.5301e-12, -2.5718e-07, -2.5403e-08,
      1.2665e-09, -1.844e-10, -2.7001e-11, -1.109e-13, 1.968e-08, 2.8156e-09, 2.6874e-10, 1.8765e-11, 1.4498e-12,
      0.0, -3.0369e-09, -2.8128e-10, 5.4302e-12, -3.8342e-12, 0.0, 0.0, -1.7773e-10, -1.0817e-10, -1.0582e-12, 0.0,
      0.0, 0.0, 1.1975e-11, 4.9125e-11, 0.0, 0.0, 0.0, 0.0, -5.9292e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 7.8703e-08, -1.0605e-07,
      -2.1692e-09, -5.5793e-10, -4.9889e-11, 5.884e-14, 1.4946e-07, 1.1142e-08, 5.7337e-10, 7.9063e-11, -1.2735e-11,
      0.0, -2.9656e-08, 3.2239e-10, 9.1315e-11, -2.0786e-11, 0.0, 0.0, -3.5614e-09, -5.2947e-10, 1.071e-10, 0.0,
      0.0, 0.0, 8.2847e-11, -5.058e-10, 0.0, 0.0, 0.0, 0.0, 2.0019e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.0446e-08, 4.8144e-08,
      1.7425e-09, 1.2281e-10, 1.5249e-11, -9.6655e-08, 4.3222e-09, -3.1282e-10, -4.4328e-12, 0.0, 1.7375e-09, 4.0112e-09,
      -2.0593e-10, 0.0, 0.0, -2.016e-09, 1.1758e-09, 0.0, 0.0, 0.0, -3.6129e-10, 0.0, 0.0, 0.0, 0.0, 2.4845e-08,
      -1.9836e-08, 6.8195e-10, 1.6096e-10, 2.0393e-08, -2.9642e-09, -2.9176e-10, 0.0, -3.4058e-09, 3.4928e-09, 0.0,
      0.0, -2.1016e-09, 0.0, 0.0, 0.0, 5.2784e-09, -5.0182e-09, 3.7799e-11, 5.2627e-09, -1.0503e-09, 0.0, -1.7371e-09,
      0.0, 0.0, 1.0193e-08, -4.6456e-09, 3.1969e-09, -4.519e-10, -1.0018e-09, 4.7126e-10, -2.1842e-08, 6.4302e-09,
      -9.7846e-10, 6.1992e-10, 1.4097e-10, -5.3528e-10, -1.3793e-08, 1.3657e-08, -2.1168e-08, 9.9353e-10, 8.1814e-09,
      -8.071e-10, 4.5956e-08, -1.7113e-08, 1.4628e-08, -1.0892e-09, -7.8092e-09, 1.0002e-09, -2.482e-08, 1.4617e-08,
      -2.048e-08, 8.6532e-09, 2.1625e-09, 1.4289e-10, 5.748e-08, -7.1569e-08, 1.0788e-07, -1.4913e-08, -7.5058e-10,
      -6.3865e-10, -1.4788e-07, 6.2081e-08, -5.6508e-08, 7.2046e-09, 2.1017e-09, -1.1316e-10, -5.2396e-08, 1.0404e-10,
      8.5255e-09, -7.8027e-10, 3.262e-09, -3.6041e-10, 1.2268e-07, -4.4446e-09, -2.1196e-08, 1.3038e-09, -1.6519e-10,
      3.51e-10, 1.1743e-08, 2.4841e-09, -6.3607e-09, 5.0298e-10, -9.4876e-10, 1.4016e-10, -4.0142e-08, -5.3995e-09,
      1.809e-08, -1.2571e-09, -1.0855e-09, -1.7252e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.018974, 0.010599, 0.0011108,
      0.02885, -0.00012849, -0.1284, -0.061143, -0.0096959, 0.00039364, -0.044295, 0.0028207, -0.00042178, -0.0024986,
      0.00013259, -6.0108e-05, -0.0073, 0.00025528, 0.0, 0.0, 0.017551, -0.00045566, 0.0, 0.0, -0.070429, 0.0011305,
      0.0, 0.0, -0.025756, 7.632e-05, 0.0, 0.0, 0.017964, -6.3425e-06, 0.0, 0.0, -0.0065132, 1.6897e-05, 0.0, 0.0]
    cp_J_kgK:
    - [-9.3607e-08, -3.3608e-07, 4.5227e-08, -4.2152e-09, 2.3583e-10, 6.3025e-11, -1.5332e-07, 1.424e-07, -1.8558e-08,
      1.1422e-09, -4.3737e-11, -5.0858e-12, 2.353e-08, 5.0334e-09, 2.4476e-09, -8.4929e-11, -4.122e-12, 4.7925e-14,
      6.8114e-09, 1.5348e-09, 1.1263e-10, -1.457e-11, 3.4738e-13, 0.0, -1.2545e-10, -4.0557e-10, -3.5107e-12, -8.2432e-13,
      0.0, 0.0, 1.0588e-10, -2.8831e-11, -2.0175e-13, 0.0, 0.0, 0.0, 8.0206e-12, -2.3321e-12, 0.0, 0.0, 0.0, 0.0,
      -2.0701e-07, 1.4076e-08, 1.7832e-08, -1.4939e-09, 3.9307e-10, 2.164e-11, -3.1329e-08, 3.3251e-08, -1.4227e-09,
      8.6152e-11, -4.453e-11, -7.3833e-13, 2.008e-08, 2.0034e-08, 7.2815e-10, 5.492e-11, -9.4973e-12, 0.0, 4.2014e-09,
      1.7501e-09, 6.9895e-11, -4.3501e-12, 0.0, 0.0, 9.9855e-10, 1.8533e-10, 6.8501e-12, 0.0, 0.0, 0.0, 1.0592e-10,
      4.0991e-11, 0.0, 0.0, 0.0, 0.0, 2.1255e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5641e-08, -5.3113e-09, 1.1261e-09,
      -1.226e-09, 1.4628e-10, -2.0722e-11, 5.2546e-09, 5.4158e-08, 1.383e-09, 6.2195e-11, -1.2107e-11, 0.0, 1.1692e-08,
      6.1815e-09, -7.9346e-10, 3.5581e-11, 0.0, 0.0, 3.4868e-09, -1.0393e-09, -1.1255e-10, 0.0, 0.0, 0.0, -1.7551e-10,
      -1.946e-10, 0.0, 0.0, 0.0, 0.0, -1.8712e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.246e-09, 1.7081e-08, 3.2532e-10, -1.3399e-10,
      -9.6065e-12, 1.7701e-08, -1.5074e-09, 8.5013e-10, 4.588e-11, 0.0, 2.772e-09, 5.6743e-10, -4.6348e-10, 0.0,
      0.0, -9.3765e-10, -4.4944e-10, 0.0, 0.0, 0.0, -1.6422e-11, 0.0, 0.0, 0.0, 0.0, 3.7635e-09, 8.4848e-10, -5.2047e-10,
      8.6124e-11, 1.5951e-09, -4.4763e-09, 1.2977e-10, 0.0, -1.0732e-10, 1.7811e-10, 0.0, 0.0, -1.2793e-09, 0.0,
      0.0, 0.0, 3.409e-10, -2.8233e-10, -1.7912e-10, -5.5898e-11, -5.5918e-10, 0.0, -1.6453e-10, 0.0, 0.0, 6.2514e-10,
      -1.4247e-10, 1.7662e-10, -2.1694e-10, -9.6794e-11, 8.5274e-11, -1.2713e-09, 4.6366e-10, -2.7177e-10, -4.9257e-11,
      4.3588e-10, -3.5108e-11, 2.3924e-10, 1.2604e-10, 3.805e-10, 1.3484e-09, -4.2606e-10, 8.0112e-12, 1.1383e-09,
      -3.7458e-10, 2.5411e-10, -6.2065e-11, -1.5735e-11, 1.84e-11, -5.0988e-09, -8.7469e-09, -9.4088e-09, -9.1046e-09,
      -1.8155e-09, 3.2197e-10, 1.3613e-10, 2.1327e-11, 2.5897e-11, 1.5099e-10, -5.5139e-10, 1.5271e-11, 8.8151e-10,
      2.5752e-09, 1.0447e-09, -1.0504e-09, 1.5945e-09, -3.612e-10, -4.745e-10, 4.568e-11, 2.0323e-11, 4.3595e-11,
      -1.4445e-10, -8.1707e-12, -3.7554e-10, 2.8693e-10, 6.5392e-10, 9.6328e-10, -2.2488e-10, 2.1237e-10, -3.3305e-11,
      5.3371e-12, -8.3201e-12, -6.1306e-12, 2.8905e-11, -1.7393e-12, 4.4537e-10, -5.6711e-10, -5.2588e-10, -2.7e-10,
      1.0727e-11, -9.8797e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -46.526, -5.8809, -0.10487, -0.035841, -0.00017232,
      4.6215, -0.112, 0.032676, -0.0011725, -2.1556, -0.0037363, 0.0011822, -0.012131, -0.0001639, 0.0008754, 0.004306,
      -0.00051372, 0.0, 0.0, -0.14182, 0.001143, 0.0, 0.0, 0.31363, -0.0070251, 0.0, 0.0, 0.34333, 0.00036052, 0.0,
      0.0, 0.039781, -1.5052e-05, 0.0, 0.0, -0.1334, 8.2737e-05, 0.0, 0.0]
    - [-7.3506e-08, 1.4252e-07, 9.4468e-10, 8.7309e-10, 2.2567e-10, -1.2859e-11, 4.9592e-08, -1.1344e-07, 2.0278e-09,
      9.4822e-10, -3.9709e-11, -3.3107e-12, 3.7734e-08, 8.1936e-10, -8.5735e-10, -2.9015e-10, -1.6105e-11, 7.8041e-13,
      8.1798e-09, -7.1175e-10, 6.163e-11, 2.5712e-12, 4.3771e-13, 0.0, 2.6612e-09, 1.2896e-10, 4.4802e-12, 2.2084e-13,
      0.0, 0.0, 1.5876e-11, -1.2413e-11, -4.1015e-14, 0.0, 0.0, 0.0, -3.2192e-12, -2.7689e-13, 0.0, 0.0, 0.0, 0.0,
      1.1993e-07, -4.1205e-07, 2.647e-08, -2.4243e-09, -1.7161e-10, -2.3726e-11, -2.2047e-08, 1.2529e-07, -1.1015e-08,
      -2.0824e-10, 1.2325e-10, 5.4626e-13, 2.1564e-08, -1.8351e-08, 1.4242e-10, 7.4693e-11, 5.4695e-12, 0.0, 4.3467e-09,
      2.777e-09, 1.4843e-11, -5.5141e-12, 0.0, 0.0, -2.4904e-09, 2.7471e-10, 4.3606e-12, 0.0, 0.0, 0.0, 5.3608e-11,
      -1.6632e-11, 0.0, 0.0, 0.0, 0.0, 5.0427e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -7.828e-08, 1.1516e-07, 5.1229e-09,
      1.3325e-09, 1.4627e-10, -8.5254e-13, 3.788e-08, -1.1757e-07, 6.1941e-10, -2.3326e-10, -2.4097e-12, 0.0, 3.9524e-08,
      1.9139e-09, 2.7138e-10, 7.6904e-11, 0.0, 0.0, 7.8919e-09, -2.6113e-09, -3.4618e-11, 0.0, 0.0, 0.0, 3.0744e-09,
      3.7083e-10, 0.0, 0.0, 0.0, 0.0, 1.7383e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 6.1128e-08, -9.0423e-09, -4.004e-09,
      2.0634e-10, 1.9691e-10, 4.4254e-08, -4.6045e-09, 1.742e-09, 2.3005e-10, 0.0, 1.5099e-09, -3.2903e-09, -1.7566e-10,
      0.0, 0.0, -5.5242e-10, -9.0339e-10, 0.0, 0.0, 0.0, -6.6383e-10, 0.0, 0.0, 0.0, 0.0, -1.0737e-09, -9.4742e-09,
      -6.412e-10, -3.2569e-10, 2.4732e-09, 9.1894e-09, 1.6152e-10, 0.0, -1.4414e-09, -3.5067e-09, 0.0, 0.0, 1.0165e-09,
      0.0, 0.0, 0.0, -4.8129e-10, -9.5079e-10, 1.222e-10, -4.2263e-10, 1.3084e-09, 0.0, -3.0487e-11, 0.0, 0.0, -3.2019e-10,
      -8.2162e-10, 1.1521e-10, 4.1202e-10, 1.7056e-10, -2.385e-10, 1.48e-10, 2.8812e-10, -2.2544e-10, 3.0091e-10,
      -7.9172e-10, -5.1543e-11, 2.9319e-09, 2.1902e-09, 2.4411e-09, -3.5436e-09, 2.0642e-09, 7.5389e-10, -2.1362e-09,
      1.8436e-09, -2.0491e-09, 5.9935e-10, -5.6652e-10, 5.6512e-11, -1.7648e-08, -4.2335e-08, -1.2301e-08, 2.3199e-08,
      -8.4031e-09, -3.7962e-09, 2.6702e-09, -2.3693e-09, 2.658e-09, -1.7524e-09, 4.8201e-09, -1.539e-10, 1.7119e-09,
      -4.379e-10, 1.7205e-09, 1.9209e-09, -4.4045e-09, -5.6006e-10, 7.8395e-10, -4.3352e-10, 4.2074e-10, -5.8343e-10,
      1.9783e-09, -1.1895e-10, 1.3488e-09, 5.1146e-09, 1.3341e-09, -1.2731e-09, -1.3428e-09, 3.4293e-10, -4.4813e-10,
      2.0114e-10, -3.0641e-10, 1.0082e-10, -2.764e-10, 3.2425e-11, -1.0947e-09, -2.4912e-09, -1.083e-09, 2.9351e-10,
      5.8068e-10, 5.487e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 20.827, 1.0431, 0.33364, 0.066884, 0.0008955, -48.991,
      -1.7994, 0.0077239, 0.0015198, 16.235, -0.017544, -0.0020606, 0.16352, 0.00050928, -0.0051943, 0.074954, 0.00043098,
      0.0, 0.0, 1.0147, -0.0035124, 0.0, 0.0, -6.0388, 0.02304, 0.0, 0.0, -1.7195, -0.0021825, 0.0, 0.0, 0.0083876,
      5.9212e-05, 0.0, 0.0, 0.68323, 0.00037021, 0.0, 0.0]
    - [1.003e-08, -4.9261e-08, -1.0636e-08, -5.0846e-10, 9.6058e-12, 2.2596e-11, 2.3625e-08, 8.6175e-08, -1.4677e-08,
      3.7309e-10, -2.6056e-11, -5.0648e-12, 2.4344e-08, -8.8291e-09, 2.3637e-09, -5.7348e-11, -9.1947e-12, 9.4517e-14,
      -9.0839e-10, -4.4046e-10, 5.4311e-11, 6.5364e-12, 6.9978e-14, 0.0, -9.0067e-10, -3.1387e-10, -2.3345e-12,
      6.8555e-14, 0.0, 0.0, 6.4015e-11, 3.6115e-11, -9.3677e-15, 0.0, 0.0, 0.0, -3.3403e-11, 1.2946e-12, 0.0, 0.0,
      0.0, 0.0, -1.2245e-08, -7.0617e-09, -5.8881e-09, 2.7683e-10, 5.5063e-12, 1.2378e-11, 6.2313e-08, -5.5567e-09,
      -2.1097e-09, 6.843e-11, -1.2544e-11, -3.1889e-12, 1.4221e-08, -6.3585e-09, 1.1208e-09, 3.7014e-11, -5.5774e-12,
      0.0, 2.0057e-10, -2.5738e-09, 3.5871e-11, 6.2924e-13, 0.0, 0.0, 1.5517e-10, -7.9731e-10, -1.3481e-12, 0.0,
      0.0, 0.0, -2.0369e-11, -2.7121e-11, 0.0, 0.0, 0.0, 0.0, 2.194e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0544e-09, -2.2715e-08,
      1.2052e-10, -3.5137e-10, 1.13e-11, -2.4001e-12, 7.2537e-09, 2.744e-09, 4.3079e-10, 1.6554e-10, 1.6064e-11,
      0.0, -7.1343e-10, -9.842e-10, -3.8926e-10, -4.1383e-11, 0.0, 0.0, -1.1167e-09, -1.9326e-10, -8.5647e-12, 0.0,
      0.0, 0.0, -3.9408e-10, 5.9961e-11, 0.0, 0.0, 0.0, 0.0, 9.4415e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.2829e-09, 4.7751e-09,
      1.2839e-09, -1.5187e-10, 8.6009e-12, -4.0037e-09, 5.6193e-10, 4.5402e-10, 1.5251e-10, 0.0, -1.3184e-09, 1.4335e-09,
      -6.6787e-10, 0.0, 0.0, -7.1923e-10, 9.1567e-10, 0.0, 0.0, 0.0, 6.5451e-11, 0.0, 0.0, 0.0, 0.0, 9.1886e-10,
      1.1408e-09, 1.4124e-10, -5.0836e-11, -3.1036e-10, -5.439e-10, 1.6368e-10, 0.0, -2.1471e-10, 6.3674e-10, 0.0,
      0.0, -8.6778e-11, 0.0, 0.0, 0.0, 1.2705e-10, 2.2075e-11, -4.0787e-11, 4.8635e-11, -1.4654e-10, 0.0, -1.2606e-11,
      0.0, 0.0, 1.713e-10, 3.5861e-11, 2.0575e-11, -4.2288e-11, -6.4981e-11, 3.897e-11, -2.9458e-10, 9.3339e-11,
      -6.4492e-11, -3.6909e-11, 1.8242e-10, -5.074e-12, -3.1858e-10, -1.3155e-10, -2.3074e-10, 4.2427e-10, -3.4297e-10,
      -1.219e-10, 5.4752e-10, -4.3825e-10, 4.8327e-10, -1.2843e-10, 1.025e-10, 8.2155e-12, 1.1772e-09, 3.769e-09,
      -1.173e-09, -3.2492e-09, 2.0345e-09, -1.3058e-11, -4.8198e-10, 5.4121e-10, -7.6167e-10, 3.3792e-10, -6.3184e-10,
      3.986e-10, -3.2914e-10, 1.7234e-10, 5.2549e-11, 1.6184e-10, -4.4226e-11, -1.7038e-10, -1.3671e-10, 5.2182e-11,
      -6.1078e-11, 2.8408e-11, -7.6794e-11, -1.0252e-13, -9.981e-11, -2.9297e-10, -1.5447e-11, 1.8285e-10, 5.466e-11,
      9.1997e-11, 5.718e-11, -3.0287e-11, 5.0044e-11, -1.5596e-11, 4.0064e-11, -1.3684e-11, 1.3929e-10, 7.7154e-11,
      3.5022e-11, -1.1193e-10, -1.8003e-11, -4.2554e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.35827, 14.787, 1.877, -0.0055813,
      -0.0034982, 3.4739, 0.32201, 0.026122, 0.00037071, -1.3092, 0.0014695, -0.0004053, -0.013435, -2.4472e-05,
      0.00042087, -0.0072577, 0.0001709, 0.0, 0.0, -0.078921, -0.00020703, 0.0, 0.0, 0.41658, 0.0028967, 0.0, 0.0,
      0.15654, -0.00017221, 0.0, 0.0, -0.00034276, -4.4965e-05, 0.0, 0.0, -0.058403, -5.6014e-05, 0.0, 0.0]
    - [-1.3896e-08, -5.788e-09, -5.9508e-09, -1.3183e-09, -3.7578e-10, -5.4774e-11, 1.4528e-08, 3.2759e-08, 1.6375e-08,
      7.0055e-10, 8.9564e-11, -9.7696e-12, -1.3181e-08, -1.5937e-08, 1.8709e-09, 9.7271e-11, 1.8626e-11, 3.1632e-13,
      -9.9982e-09, 5.9755e-09, -7.0625e-10, -4.2965e-11, 3.3373e-12, 0.0, -1.2124e-10, -2.768e-10, 2.7252e-11, 1.712e-12,
      0.0, 0.0, 3.7192e-11, -1.9955e-11, 2.4133e-13, 0.0, 0.0, 0.0, 3.7264e-11, -6.5368e-12, 0.0, 0.0, 0.0, 0.0,
      -1.3705e-08, -2.2024e-08, -9.7268e-09, -2.681e-09, -4.734e-10, -3.347e-11, 3.9957e-09, 8.1643e-08, 9.4396e-09,
      2.0216e-09, 1.1417e-10, -6.9747e-12, -2.454e-08, -1.1515e-08, -2.0613e-09, -3.327e-10, -3.6047e-12, 0.0, -5.3651e-09,
      7.462e-09, -2.8622e-10, -9.9113e-13, 0.0, 0.0, -1.2239e-09, 6.1617e-10, 1.5695e-11, 0.0, 0.0, 0.0, 5.7905e-11,
      6.3506e-11, 0.0, 0.0, 0.0, 0.0, -1.6254e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -9.6886e-09, 4.1255e-09, -2.3467e-09,
      4.9173e-11, -9.6716e-11, 2.8185e-11, 5.1428e-09, 7.7237e-09, -1.1807e-09, 2.8589e-10, 1.0477e-11, 0.0, -5.7333e-09,
      9.4511e-09, 3.1461e-10, -1.9895e-10, 0.0, 0.0, -2.3855e-09, 5.9696e-10, 1.8258e-10, 0.0, 0.0, 0.0, -2.1235e-10,
      1.7536e-11, 0.0, 0.0, 0.0, 0.0, -1.0787e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3638e-10, 1.9189e-09, 8.6964e-10,
      3.6762e-10, 7.234e-11, -4.5742e-09, -1.0803e-09, -1.5454e-09, -5.6208e-10, 0.0, -4.4348e-10, 2.3991e-09, 1.3219e-09,
      0.0, 0.0, -7.4594e-10, -3.3612e-09, 0.0, 0.0, 0.0, 7.0147e-10, 0.0, 0.0, 0.0, 0.0, -6.8532e-10, 5.008e-10,
      2.5318e-10, -3.0833e-11, -1.2329e-09, 1.8613e-11, -1.3922e-10, 0.0, 3.4533e-10, -1.1086e-09, 0.0, 0.0, 7.0193e-10,
      0.0, 0.0, 0.0, -7.4731e-11, 7.2148e-11, 2.982e-12, -1.1982e-10, 4.4223e-11, 0.0, 1.1377e-10, 0.0, 0.0, -1.0993e-10,
      1.0989e-10, -1.7968e-10, 2.6606e-11, 7.4008e-11, 2.4329e-12, 1.5722e-10, -1.7986e-10, 2.2361e-10, 8.0308e-12,
      -1.9604e-10, 2.1956e-11, 3.176e-10, -1.7262e-10, 3.5096e-10, -1.122e-10, 1.2781e-10, 8.6472e-11, -4.8882e-10,
      4.6858e-10, -5.4456e-10, 1.3846e-10, -9.5199e-11, 2.3525e-12, 2.9125e-10, -2.1138e-09, 1.264e-09, -1.2287e-10,
      1.4512e-09, -6.16e-11, 4.0226e-10, -3.2005e-10, 4.3983e-10, -2.2244e-10, 4.7469e-10, -2.5524e-10, 1.8065e-10,
      -5.2522e-11, 2.6556e-11, -3.0464e-12, -6.0153e-11, -3.394e-10, 8.4815e-11, 6.8663e-12, -2.6406e-11, 9.9508e-12,
      -2.5392e-11, 1.7937e-11, -3.5172e-11, 6.022e-11, 9.5077e-13, -5.2398e-12, -2.7177e-10, -7.2597e-11, -2.5893e-11,
      6.8133e-13, 2.5588e-12, 9.4001e-13, -3.9915e-12, -1.5893e-12, -3.9792e-11, -1.0974e-11, 3.0196e-12, -1.0915e-11,
      1.6712e-10, 1.8365e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.9243, -1.0662, -5.1558, -0.18853, 0.010712, -0.61684,
      0.82361, -0.093044, -0.0010515, 0.2767, -0.0032677, 0.00080549, 0.0050647, -0.00036281, -5.2908e-05, 0.0042762,
      -0.00013505, 0.0, 0.0, 0.020317, 2.2616e-05, 0.0, 0.0, -0.27414, 0.0072273, 0.0, 0.0, 0.0096221, -0.00022345,
      0.0, 0.0, 0.0071946, -0.0002721, 0.0, 0.0, 0.002521, -0.00025111, 0.0, 0.0]
    - [-4.3626e-08, 7.5953e-08, -5.6116e-09, 3.0679e-09, 3.3579e-10, -4.8208e-11, -9.1233e-08, 1.1605e-07, -1.6043e-08,
      -6.8415e-10, -1.8834e-10, -3.4198e-11, -8.6272e-08, 9.3119e-08, -1.5204e-09, 7.3918e-10, 1.4618e-10, -2.5409e-12,
      -3.0901e-08, 1.1019e-08, -4.1597e-10, -1.3621e-10, -1.6456e-12, 0.0, -2.181e-09, -2.0085e-09, -4.4734e-11,
      4.4246e-12, 0.0, 0.0, 1.9347e-09, 8.4511e-11, -2.9834e-12, 0.0, 0.0, 0.0, -2.1561e-12, 1.1959e-11, 0.0, 0.0,
      0.0, 0.0, -3.0932e-07, 1.3728e-07, -1.108e-09, -1.8119e-09, -1.265e-10, -1.2723e-12, -4.8315e-07, 2.0512e-07,
      -5.8893e-09, 3.7439e-09, 2.4146e-10, -1.556e-11, -1.7312e-07, 5.5459e-08, -7.4933e-09, -8.8233e-10, 7.0802e-11,
      0.0, -4.0385e-08, 1.707e-08, 7.5992e-10, -2.3563e-11, 0.0, 0.0, 1.9962e-09, -1.8703e-09, -3.0517e-11, 0.0,
      0.0, 0.0, 6.5193e-10, 2.0907e-10, 0.0, 0.0, 0.0, 0.0, -3.3671e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.6173e-08, 7.9435e-08,
      -4.4242e-09, 2.5806e-09, 1.7405e-10, 8.831e-11, -1.1652e-07, 1.2797e-07, -1.4024e-08, -2.5598e-10, 9.5574e-11,
      0.0, -9.977e-08, 8.9376e-08, -5.0271e-10, -3.6792e-10, 0.0, 0.0, -3.2167e-08, 1.1292e-08, 1.1947e-09, 0.0,
      0.0, 0.0, -1.9586e-09, -4.8769e-09, 0.0, 0.0, 0.0, 0.0, 2.5196e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1149e-07,
      5.1966e-08, 2.9381e-09, 5.3893e-10, 1.8521e-10, -1.7577e-07, 4.7564e-08, -2.5906e-09, -1.6484e-09, 0.0, -5.7682e-08,
      2.067e-08, 2.754e-09, 0.0, 0.0, -1.2552e-08, -7.4172e-09, 0.0, 0.0, 0.0, 2.8828e-09, 0.0, 0.0, 0.0, 0.0, -1.0336e-08,
      3.0516e-09, 1.0929e-09, -4.9832e-10, -2.1236e-08, 4.2108e-09, 1.1439e-09, 0.0, -1.0411e-08, -4.8566e-09, 0.0,
      0.0, 5.9594e-10, 0.0, 0.0, 0.0, -2.4443e-10, -4.4103e-10, 6.7554e-11, 7.6122e-11, -8.6047e-10, 0.0, 7.2855e-11,
      0.0, 0.0, -7.6873e-10, 1.8892e-10, -1.5566e-09, 5.5433e-10, -1.4356e-09, 5.0776e-10, 9.0609e-10, -3.5583e-10,
      1.4867e-10, -5.6913e-11, -3.5311e-12, 1.5701e-11, -1.0332e-09, 3.2935e-09, -2.4629e-10, 1.3562e-09, 1.0461e-09,
      1.0086e-09, 1.7941e-09, -3.3032e-09, 4.1267e-09, -1.2756e-09, 1.466e-09, -2.3681e-10, -2.895e-09, -6.6423e-09,
      6.5624e-10, -1.4542e-08, 2.2272e-09, -5.3996e-09, -3.9306e-09, 4.7534e-09, -6.6792e-09, 1.5694e-09, -2.2265e-09,
      -9.1395e-11, -3.5377e-09, -5.5399e-11, -5.2663e-09, 7.328e-10, -8.5503e-10, -2.8428e-09, -1.365e-10, 1.2807e-09,
      -2.0871e-09, 8.6444e-10, -2.3542e-09, 4.3142e-10, 1.8368e-09, 6.4001e-10, 1.3634e-09, 1.3792e-09, 1.0744e-09,
      2.6193e-10, 8.3736e-10, -4.9809e-10, 8.4068e-10, -9.9308e-11, 1.0462e-10, 9.0771e-13, -1.1261e-09, -8.2483e-10,
      9.4983e-10, -1.3372e-09, 9.937e-10, 4.3542e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.44216, 0.17467, 0.20223,
      0.16121, -0.01209, -0.66877, -1.2705, -0.20809, 0.010192, -0.69198, -0.06495, 0.00014841, -0.00014152, -0.00059918,
      0.00039515, 0.012546, -0.0013005, 0.0, 0.0, -0.082753, -0.0021637, 0.0, 0.0, 0.36677, 0.018226, 0.0, 0.0,
      0.096583, 0.0030376, 0.0, 0.0, 0.0079958, -0.0002103, 0.0, 0.0, -0.041762, -0.0011443, 0.0, 0.0]
    - [-8.0405e-09, 9.5712e-09, 5.7826e-09, 3.3939e-10, -1.8359e-11, -3.7101e-11, 4.2032e-08, -6.5199e-08, -1.2852e-09,
      -8.9761e-10, -2.0616e-10, -3.6706e-11, 1.2847e-08, 1.7674e-08, 2.7299e-09, 6.3775e-10, 7.0467e-11, -2.6982e-12,
      -7.5258e-10, -6.7731e-09, -5.2339e-10, -3.9419e-11, 3.8171e-12, 0.0, 1.5854e-09, 1.8289e-10, 3.7441e-12, -1.4101e-13,
      0.0, 0.0, 3.295e-11, 6.7967e-11, 3.5461e-14, 0.0, 0.0, 0.0, -2.8936e-11, 1.2694e-12, 0.0, 0.0, 0.0, 0.0, -1.4482e-08,
      -6.8614e-08, -1.2473e-08, -3.3406e-09, -1.0515e-09, -1.2166e-10, -5.2109e-08, 1.3527e-07, 3.5679e-08, 5.8253e-09,
      2.0933e-10, -2.6242e-11, -2.8659e-08, -9.2268e-08, -5.5101e-09, -8.1384e-10, 3.4218e-11, 0.0, 2.1877e-08,
      6.649e-09, -9.5726e-11, -2.8775e-11, 0.0, 0.0, 4.1176e-09, -2.2151e-09, 5.9182e-12, 0.0, 0.0, 0.0, 1.2171e-09,
      1.1054e-10, 0.0, 0.0, 0.0, 0.0, -1.8611e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4843e-08, 1.5868e-08, 5.7711e-09,
      3.6362e-10, -2.8402e-11, 5.0676e-11, 2.7712e-08, -5.2823e-08, -2.7943e-09, 5.0795e-10, 1.0906e-10, 0.0, 1.0628e-08,
      1.776e-08, 1.2729e-09, -4.1547e-10, 0.0, 0.0, -3.7069e-09, -1.619e-09, 2.0069e-10, 0.0, 0.0, 0.0, 1.0515e-09,
      -1.0435e-09, 0.0, 0.0, 0.0, 0.0, 1.6469e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3018e-10, 2.1867e-08, 5.3838e-09,
      1.8017e-09, 3.9991e-10, -4.2646e-08, -9.2762e-09, -8.4805e-09, -2.6123e-09, 0.0, -7.9179e-09, 2.4696e-08,
      4.0738e-09, 0.0, 0.0, -4.5837e-09, -8.1094e-09, 0.0, 0.0, 0.0, 3.1952e-09, 0.0, 0.0, 0.0, 0.0, -8.4627e-09,
      6.9177e-09, 1.129e-09, 5.9189e-10, -1.6168e-08, 5.5986e-09, -1.7027e-09, 0.0, -3.8641e-09, 4.1485e-09, 0.0,
      0.0, -6.8595e-10, 0.0, 0.0, 0.0, -7.5699e-10, 8.5031e-10, 4.1511e-11, -1.8013e-09, 1.4547e-09, 0.0, -3.3571e-10,
      0.0, 0.0, -9.4848e-10, 1.226e-09, -2.1942e-09, 5.1468e-10, -2.709e-10, 4.4302e-10, 9.0523e-10, -2.0024e-09,
      2.3929e-09, -3.7121e-10, -6.1896e-10, 2.6703e-10, 3.179e-09, -5.4531e-10, 3.8986e-09, -2.2369e-09, 2.5865e-09,
      -1.4599e-09, -2.3678e-09, 2.2961e-09, -2.7068e-09, 6.7412e-10, -3.0249e-10, 1.9844e-10, -1.3878e-08, -1.0968e-08,
      -1.9126e-08, 1.9075e-08, -8.275e-09, -2.9439e-09, -1.7279e-09, 3.3594e-09, -5.3556e-09, 1.8494e-09, -2.3067e-09,
      3.4171e-09, 9.0553e-10, 1.0012e-09, 2.6428e-10, -1.1175e-09, -2.0574e-09, -7.3511e-10, 1.4355e-09, -1.4484e-09,
      2.2227e-09, -6.7909e-10, 1.5951e-09, -2.1597e-10, 1.2963e-09, 2.5227e-10, 1.6527e-09, -1.1868e-09, -4.0958e-10,
      2.595e-10, 2.8503e-11, -1.3871e-10, 2.7972e-10, -6.2464e-11, 1.1808e-10, -1.3091e-10, -1.5532e-09, 5.4266e-10,
      -2.0333e-09, 9.4282e-10, -1.8134e-10, 2.826e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1576, -0.91096, 0.73525,
      -0.038546, -0.003918, -1.1263, 6.2597, -0.19329, -0.0022137, 2.0856, -0.021634, 0.002586, 0.023117, -0.0030496,
      -0.00066543, 0.0042157, -0.0022587, 0.0, 0.0, 0.19351, 0.0046616, 0.0, 0.0, -1.9161, 0.01907, 0.0, 0.0, 0.0098436,
      0.00022771, 0.0, 0.0, 0.019207, -0.0013689, 0.0, 0.0, 0.048614, -0.0019849, 0.0, 0.0]
    - [-5.951e-09, 3.8392e-08, -1.472e-09, 1.2425e-09, -1.1434e-10, -8.4311e-11, -2.6248e-10, -1.429e-08, 4.3755e-09,
      -8.4777e-10, -2.2011e-10, -3.2954e-11, -1.0172e-08, 1.3004e-08, -6.2989e-10, 1.2491e-09, 7.4802e-11, 8.7442e-13,
      -3.3686e-09, 5.0963e-09, -1.6109e-09, -3.7173e-11, 5.4999e-12, 0.0, -1.6148e-09, 2.8107e-09, -4.554e-11, 4.2394e-13,
      0.0, 0.0, -3.2768e-10, 2.5749e-11, -5.3856e-12, 0.0, 0.0, 0.0, 4.4935e-11, 1.3535e-11, 0.0, 0.0, 0.0, 0.0,
      6.7635e-08, -8.6148e-08, -5.9627e-09, -3.0148e-09, -7.5949e-10, -4.9943e-11, 7.8144e-08, -7.9397e-09, -2.0234e-09,
      3.7551e-09, 3.4031e-10, 5.7053e-12, 8.1828e-09, 4.3268e-09, -1.388e-08, -8.4488e-10, 4.1524e-11, 0.0, -2.055e-08,
      3.7367e-08, -4.3478e-10, 3.5045e-11, 0.0, 0.0, -1.2409e-08, 7.4481e-09, 6.7285e-11, 0.0, 0.0, 0.0, -1.986e-09,
      1.7263e-10, 0.0, 0.0, 0.0, 0.0, -1.136e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.8478e-09, 2.4835e-08, -4.8976e-09,
      -6.9996e-10, -4.479e-10, -2.1313e-11, 1.699e-08, -7.2127e-09, 1.2043e-08, 1.7182e-09, 4.6089e-11, 0.0, -1.015e-08,
      -8.0324e-09, -3.8645e-09, -9.9655e-10, 0.0, 0.0, 1.4258e-09, 1.1248e-08, 6.8081e-10, 0.0, 0.0, 0.0, -2.1485e-09,
      -7.0276e-10, 0.0, 0.0, 0.0, 0.0, 2.1367e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.869e-08, -3.2757e-08, 3.6625e-10,
      -1.1391e-09, -1.0404e-11, 4.1999e-08, -1.4977e-08, 7.2442e-09, -4.7824e-10, 0.0, 6.0137e-09, -1.6966e-08,
      3.211e-09, 0.0, 0.0, 4.955e-10, -6.7169e-09, 0.0, 0.0, 0.0, 4.3185e-12, 0.0, 0.0, 0.0, 0.0, 4.839e-09, -8.9923e-09,
      -1.5256e-10, -4.2925e-10, 1.0793e-08, -5.8082e-09, 7.7335e-10, 0.0, 3.6742e-09, -7.1203e-09, 0.0, 0.0, 2.5147e-09,
      0.0, 0.0, 0.0, 2.3161e-10, -7.3982e-10, -1.1409e-10, 9.2876e-10, -7.7584e-10, 0.0, 5.0726e-10, 0.0, 0.0, 3.9695e-10,
      -1.1002e-09, 1.3511e-09, -6.3536e-10, 4.6884e-10, -5.6393e-10, -4.5294e-10, 1.4495e-09, -1.6182e-09, 4.7865e-10,
      -2.9321e-10, -1.8927e-10, 1.3145e-10, -3.1579e-10, -9.595e-11, 7.5909e-10, -7.4664e-10, 1.5636e-09, -9.6732e-10,
      1.1301e-09, -1.3238e-09, 3.8487e-10, -4.7525e-10, -8.9993e-11, 7.8475e-09, -1.0145e-08, 1.6586e-08, -1.01e-08,
      6.2037e-09, 2.0119e-09, 4.4536e-09, -5.7152e-09, 8.2288e-09, -3.2557e-09, 5.889e-09, -3.4972e-09, 2.6421e-10,
      -2.0957e-09, 8.9285e-10, 8.5158e-10, -1.9225e-10, -6.5319e-10, -6.0035e-10, 1.0049e-09, -1.6944e-09, 3.8629e-10,
      -7.2265e-10, 2.5848e-10, -7.7209e-10, 1.6782e-09, -1.1708e-09, 3.7697e-10, -5.0406e-10, -3.2657e-10, -3.3146e-10,
      2.2438e-10, -3.9561e-10, 1.0615e-10, -2.5277e-10, 1.2424e-10, 8.4047e-10, -1.1177e-09, 1.378e-09, -3.9023e-10,
      6.1324e-10, 2.6409e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.7706, 0.26586, -0.017266, -0.0040478, 0.0086751, -3.3314,
      -0.91529, -0.62235, 0.0028987, 3.1135, 0.051974, -0.0076088, 0.026547, 0.0017148, -0.0010068, 0.015645, 0.0026144,
      0.0, 0.0, 0.16317, -0.0022516, 0.0, 0.0, -0.48791, -0.013753, 0.0, 0.0, -0.46568, 0.0003535, 0.0, 0.0, -0.0026449,
      0.00087631, 0.0, 0.0, 0.14546, 0.00049558, 0.0, 0.0]
    - [-4.8028e-09, 3.0275e-08, 3.6627e-09, 1.2825e-09, 6.2802e-11, -4.2907e-12, -1.2926e-09, -3.9669e-08, -1.5242e-09,
      -3.8009e-10, -4.4801e-11, -9.2778e-12, 1.6941e-08, 1.3813e-09, 8.1728e-10, 1.6988e-10, 1.5244e-11, -2.0347e-13,
      5.0543e-09, -2.0832e-09, -1.7361e-10, -8.0936e-12, 5.3831e-13, 0.0, 1.8141e-09, 3.1289e-10, -7.5967e-12, -4.915e-13,
      0.0, 0.0, 7.6825e-11, 3.4125e-12, -5.8469e-13, 0.0, 0.0, 0.0, -3.297e-12, -1.5652e-12, 0.0, 0.0, 0.0, 0.0,
      1.3998e-09, -2.555e-08, -1.4809e-08, -2.2942e-09, -4.5595e-11, -2.8661e-11, -2.9671e-09, 8.2877e-08, -4.8865e-09,
      2.9311e-10, 1.425e-10, -3.7432e-13, -2.0595e-08, -3.1255e-09, -1.6242e-09, -2.2439e-10, 8.624e-12, 0.0, -1.3706e-09,
      1.0183e-09, 5.8703e-12, 1.1816e-11, 0.0, 0.0, -4.4378e-10, 7.1565e-10, 1.0211e-11, 0.0, 0.0, 0.0, -1.9796e-10,
      5.7458e-11, 0.0, 0.0, 0.0, 0.0, -6.2895e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3349e-08, 2.5361e-08, 1.5193e-09,
      5.9608e-10, -2.8767e-12, 8.5906e-12, -8.0375e-09, -2.1319e-08, 1.979e-10, 1.1769e-10, 2.9682e-11, 0.0, 1.334e-08,
      -5.6496e-09, -1.1554e-12, -1.8909e-10, 0.0, 0.0, 7.3119e-09, -9.2131e-10, 2.8006e-11, 0.0, 0.0, 0.0, 1.697e-09,
      -2.4552e-11, 0.0, 0.0, 0.0, 0.0, 1.3718e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.6563e-09, -1.8581e-08, -5.7814e-09,
      -9.2619e-10, -2.3829e-11, -5.0354e-09, 4.3154e-08, 1.1096e-09, 2.1932e-10, 0.0, -1.0662e-08, -8.7825e-09,
      9.427e-10, 0.0, 0.0, 1.6346e-09, -3.8256e-09, 0.0, 0.0, 0.0, 5.5692e-10, 0.0, 0.0, 0.0, 0.0, -1.9159e-08,
      -4.3679e-09, -1.2672e-09, -7.1027e-10, -8.6763e-09, 1.8685e-08, 1.8569e-10, 0.0, -3.3001e-09, -4.1891e-09,
      0.0, 0.0, 1.7671e-09, 0.0, 0.0, 0.0, -1.7918e-09, -3.7161e-11, 8.8401e-11, -1.433e-09, 2.1122e-09, 0.0, 1.1185e-10,
      0.0, 0.0, -2.639e-09, 2.6584e-10, -1.4896e-09, 1.5712e-09, 1.1163e-10, -4.3682e-10, 4.0502e-09, -2.2014e-09,
      1.8708e-09, 3.8687e-11, -1.7439e-09, 2.1186e-10, 3.7229e-09, 3.2919e-09, 3.3959e-09, -6.0428e-09, 4.0006e-09,
      5.5469e-10, -5.1024e-09, 3.3073e-09, -3.3956e-09, 9.4014e-10, -7.2491e-10, -1.4083e-11, -2.4577e-08, -5.2359e-08,
      -1.4864e-08, 3.7762e-08, -7.9862e-09, -1.2021e-09, 6.2599e-10, -7.3666e-13, 1.9228e-11, 2.8907e-12, -3.7356e-10,
      -6.3145e-10, 3.3702e-09, 1.8249e-09, 1.1657e-09, -1.5546e-09, -7.4643e-10, -5.1802e-10, 2.0024e-09, -9.4693e-10,
      1.2853e-09, -3.6711e-10, 7.8398e-10, -3.9095e-11, 2.2818e-09, 3.2631e-09, 1.8575e-09, -9.4021e-10, -1.0029e-09,
      2.2955e-10, -1.7313e-10, 4.0177e-11, -6.2732e-11, 9.4539e-12, 1.2474e-12, 3.1236e-11, -2.6163e-09, -1.2933e-09,
      -1.8076e-09, 3.2028e-10, 5.4082e-10, 1.3356e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3798, 0.035206, -0.04219,
      0.0085892, 0.00064781, 2.2144, -0.15927, -0.11195, 0.00048614, -1.9447, 0.028449, -0.0007772, -0.26085, 0.00095739,
      -0.0067066, -0.69409, 0.0019481, 0.0, 0.0, 1.6844, -0.002994, 0.0, 0.0, -6.8502, 0.0093162, 0.0, 0.0, -0.70517,
      -0.00090469, 0.0, 0.0, 0.010639, 0.0001335, 0.0, 0.0, 0.27096, 0.00026117, 0.0, 0.0]
    - [2.4713e-09, 2.3523e-08, -1.2363e-09, -6.4488e-11, 2.1722e-11, 7.6024e-11, -3.6669e-09, -1.0548e-08, -6.4825e-10,
      7.1352e-10, 1.2291e-10, 2.0248e-11, 3.7222e-09, -8.529e-09, -9.2404e-10, -7.977e-10, -3.3297e-11, -9.5142e-13,
      -1.7587e-09, 9.2889e-10, 8.9624e-10, -3.9714e-11, -2.4719e-12, 0.0, 5.8101e-10, -1.7918e-09, 4.6528e-11, -1.9043e-12,
      0.0, 0.0, 9.2561e-10, -1.4344e-10, 3.7888e-12, 0.0, 0.0, 0.0, 2.1249e-11, -1.1506e-11, 0.0, 0.0, 0.0, 0.0,
      -2.5698e-08, 4.9088e-09, 9.5043e-09, 1.9945e-09, 5.6684e-10, 5.7096e-11, -7.8865e-08, -1.0068e-08, -4.4662e-09,
      -4.0059e-09, -2.726e-10, 3.5795e-12, -3.073e-08, 2.0837e-08, 9.6561e-09, 7.2305e-10, -2.3069e-11, 0.0, 6.3522e-10,
      -2.4272e-08, 6.4921e-10, -9.3477e-12, 0.0, 0.0, 6.8018e-09, -5.761e-09, -3.7868e-11, 0.0, 0.0, 0.0, 1.3122e-09,
      -2.3982e-10, 0.0, 0.0, 0.0, 0.0, 9.7194e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.9327e-10, 3.3693e-08, -3.0776e-10,
      7.3052e-10, 1.7734e-10, -2.0831e-11, -1.0123e-08, -2.0517e-08, -2.6969e-09, -7.2514e-10, -7.4516e-11, 0.0,
      -6.6831e-10, 2.5143e-09, 1.2676e-10, 4.4315e-10, 0.0, 0.0, -4.1735e-09, -2.6989e-09, -5.233e-11, 0.0, 0.0,
      0.0, 1.1432e-09, -3.4352e-10, 0.0, 0.0, 0.0, 0.0, 7.3764e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1122e-08, 5.1928e-09,
      -3.0542e-09, -4.5317e-11, -1.4358e-10, -2.504e-08, 1.495e-08, -1.8365e-10, 1.5245e-09, 0.0, -1.5188e-08, 2.8454e-09,
      -4.4424e-09, 0.0, 0.0, -1.5224e-09, 8.3163e-09, 0.0, 0.0, 0.0, -1.3946e-09, 0.0, 0.0, 0.0, 0.0, -3.7527e-09,
      -1.5182e-09, -2.5424e-10, -1.3398e-10, -5.026e-09, 6.4917e-09, 4.3265e-10, 0.0, -4.9164e-09, 2.1778e-09, 0.0,
      0.0, -1.7075e-09, 0.0, 0.0, 0.0, -2.3576e-10, -2.8317e-10, 1.2229e-10, -2.5656e-10, 6.0978e-10, 0.0, -3.2495e-10,
      0.0, 0.0, -3.011e-10, -1.4892e-10, -4.1493e-10, 4.833e-10, -5.5784e-10, 1.8009e-10, 2.114e-10, -1.3011e-10,
      9.2115e-11, -2.955e-11, 3.8847e-12, 5.0683e-12, 5.3323e-10, 1.844e-09, 3.5094e-10, -1.4256e-09, 1.3338e-09,
      -3.2027e-10, 4.8545e-10, -1.0836e-09, 1.4241e-09, -3.4677e-10, 2.649e-10, 6.8442e-12, -1.0292e-08, -9.3116e-09,
      -1.1711e-08, 1.19e-08, -5.6936e-09, -1.355e-09, -2.2727e-09, 2.8134e-09, -4.1391e-09, 1.3589e-09, -2.1086e-09,
      1.485e-09, -4.2738e-10, 5.4199e-10, -1.0705e-09, 2.1523e-10, -1.3377e-09, 1.5352e-10, 4.6713e-10, -3.4185e-10,
      4.94e-10, -2.3404e-10, 6.3803e-10, -1.3477e-10, 1.1595e-09, 1.1188e-09, 1.1439e-09, -4.4178e-10, -1.2626e-10,
      2.5506e-10, 1.7967e-10, -1.0347e-10, 1.8411e-10, -3.0994e-11, 5.1433e-11, -4.002e-11, -9.1705e-10, -4.8689e-10,
      -6.9527e-10, 1.2429e-10, 1.2977e-10, -2.0149e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5514, 0.38663, -0.23161,
      -0.056898, -0.0042498, -2.7024, -1.3617, 0.36394, 0.0047995, 3.0087, -0.015561, -2.2021e-05, 0.0026758, 0.00027169,
      -0.0017166, -0.055334, -7.3343e-05, 0.0, 0.0, 0.36339, -0.0013692, 0.0, 0.0, -1.6725, 0.0043299, 0.0, 0.0,
      -0.43732, 0.00051602, 0.0, 0.0, -0.011211, -0.00010247, 0.0, 0.0, 0.1713, 0.00019318, 0.0, 0.0]
    - [3.552e-09, -6.5572e-08, 7.5516e-10, -4.1808e-09, -4.4213e-10, 5.8676e-11, 7.0328e-09, 1.3161e-08, 1.6999e-08,
      4.6626e-10, -8.4948e-11, -2.4881e-11, 1.0759e-08, -6.9289e-08, 1.3194e-10, 4.9562e-10, 8.3396e-11, -2.022e-12,
      1.7467e-08, -8.1568e-09, -7.936e-10, -1.1179e-10, 5.209e-12, 0.0, 2.3815e-09, -1.0298e-09, -9.7256e-12, -3.3152e-12,
      0.0, 0.0, 1.4298e-09, 1.5863e-10, 5.659e-13, 0.0, 0.0, 0.0, -2.4691e-11, -1.3262e-11, 0.0, 0.0, 0.0, 0.0,
      -4.8141e-08, 6.0717e-08, 2.8889e-09, 3.9812e-09, -6.2377e-11, -4.287e-11, -5.2863e-08, -7.6005e-08, -6.8209e-09,
      -1.1755e-09, 5.9362e-11, 6.613e-12, -3.4876e-08, 6.1532e-08, -3.6383e-09, -5.8471e-10, 4.0035e-11, 0.0, -1.0093e-08,
      4.6034e-09, 4.9145e-10, 1.7e-11, 0.0, 0.0, 6.927e-09, -1.7942e-09, 2.7654e-11, 0.0, 0.0, 0.0, 3.7921e-10,
      1.4519e-10, 0.0, 0.0, 0.0, 0.0, -2.4653e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.5589e-09, -6.9107e-08, 5.5102e-10,
      -4.6547e-09, -5.4196e-10, -3.1268e-11, -4.6748e-09, 2.2768e-08, 1.8748e-08, 2.3897e-09, -1.5319e-10, 0.0,
      2.6477e-09, -6.7074e-08, -2.0968e-09, -5.9309e-10, 0.0, 0.0, 1.3701e-08, -4.2583e-09, 4.1155e-10, 0.0, 0.0,
      0.0, 1.9731e-09, -3.0213e-09, 0.0, 0.0, 0.0, 0.0, 1.8967e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1685e-08, 1.1452e-08,
      2.5473e-09, 4.5225e-10, -1.1967e-10, -2.8299e-08, -8.5237e-09, 1.5429e-09, 8.0494e-10, 0.0, -1.6855e-08, 4.9824e-09,
      1.1119e-09, 0.0, 0.0, 2.2034e-09, -2.3847e-09, 0.0, 0.0, 0.0, 2.8731e-09, 0.0, 0.0, 0.0, 0.0, -5.7043e-09,
      9.3484e-09, 1.0175e-09, 1.5899e-09, -1.346e-08, -1.3523e-09, -3.3097e-09, 0.0, -5.3478e-09, 1.7951e-08, 0.0,
      0.0, -8.3692e-09, 0.0, 0.0, 0.0, -3.5599e-10, 1.277e-09, 1.0521e-10, -1.8039e-09, 6.6373e-10, 0.0, -1.9517e-10,
      0.0, 0.0, -3.7913e-10, 1.4589e-09, -2.1892e-09, 1.3982e-10, -3.1155e-10, 5.6446e-10, -4.0653e-10, -1.9569e-09,
      2.9069e-09, -2.7935e-10, -1.2061e-09, 2.67e-10, 3.9504e-09, -2.8429e-09, 3.594e-09, -9.579e-10, 3.9156e-09,
      -2.7918e-09, -2.5228e-09, 3.571e-09, -4.4935e-09, 1.0675e-09, -6.4905e-10, 2.1733e-11, -5.4584e-09, 2.7034e-09,
      -6.7276e-09, 6.612e-09, -1.0647e-08, 4.5699e-09, 4.3556e-10, 1.107e-09, -1.8537e-09, -6.1706e-10, 1.7133e-09,
      -2.6624e-09, -1.4667e-10, -5.8749e-10, 5.8151e-10, -6.4935e-10, -3.5284e-09, 6.3822e-09, 8.2282e-10, -1.3234e-09,
      2.1999e-09, -4.9863e-10, 9.4151e-10, -2.6055e-10, 5.8951e-10, -5.8159e-10, 6.7277e-10, -1.1488e-09, 2.1016e-10,
      1.416e-09, -5.5949e-11, -6.1308e-11, 1.2581e-10, 5.0238e-11, -1.9986e-10, 9.5881e-11, -6.5808e-10, 1.0523e-09,
      -1.6013e-09, 1.1356e-09, 2.3469e-10, -2.5112e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.15712, 0.32934, -0.11007,
      -0.024943, -0.01077, -0.31476, -1.5481, -0.27478, 0.0081242, -0.16052, 0.070884, -0.0026528, 0.0062303, 0.00046957,
      0.00032561, 0.026174, -0.0016054, 0.0, 0.0, -0.095736, 0.0094541, 0.0, 0.0, 0.63534, -0.055216, 0.0, 0.0,
      0.021779, -0.0097262, 0.0, 0.0, -0.027148, -0.00010261, 0.0, 0.0, -0.00061226, 0.0046886, 0.0, 0.0]
    choice_of_form:
    - [4.6018e-08, -6.2739e-08, 7.8252e-09, 9.4135e-10, 2.2013e-10, 6.0473e-11, -6.4716e-08, 1.9781e-08, -1.726e-08,
      -1.8061e-09, -1.1721e-10, -2.233e-11, -4.6222e-09, 2.3113e-08, 4.1333e-09, 9.7002e-10, 1.0303e-10, -3.12e-12,
      -1.5917e-08, -5.3961e-09, -5.406e-10, -7.4913e-11, 2.6392e-12, 0.0, -9.1102e-10, -1.2383e-10, -3.2638e-11,
      -2.7492e-12, 0.0, 0.0, -2.4091e-10, -1.3275e-10, -9.6465e-14, 0.0, 0.0, 0.0, 2.7357e-11, 2.6545e-12, 0.0,
      0.0, 0.0, 0.0, -1.5999e-07, 1.969e-07, -1.839e-08, 1.8337e-09, 4.4987e-10, 1.0084e-10, -7.6039e-08, 6.0784e-08,
      4.2484e-09, -7.5099e-10, -2.4275e-10, 3.9503e-12, -8.2073e-08, 1.8549e-08, 1.4866e-09, -3.8717e-11, -1.5544e-11,
      0.0, -1.0915e-08, -1.4924e-09, 1.971e-10, -7.6118e-12, 0.0, 0.0, -2.5723e-09, -8.0671e-10, -1.4266e-11, 0.0,
      0.0, 0.0, -4.2531e-11, 8.9581e-11, 0.0, 0.0, 0.0, 0.0, 2.3807e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 5.1805e-08, 1.1956e-08,
      -3.5059e-09, 3.1714e-10, 1.2714e-10, 2.7621e-11, -3.8523e-08, 8.7473e-09, -1.0332e-08, -5.0223e-10, 1.0645e-10,
      0.0, -1.2871e-08, 1.7808e-08, 6.5938e-10, 9.3205e-12, 0.0, 0.0, -1.622e-08, -1.4914e-09, 3.2473e-10, 0.0,
      0.0, 0.0, -1.616e-09, -1.1677e-09, 0.0, 0.0, 0.0, 0.0, -2.1708e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.966e-08, -1.6589e-08,
      2.1673e-09, -2.9258e-10, -8.5995e-11, -6.2429e-08, 4.2368e-08, -1.9436e-09, -5.8535e-10, 0.0, -2.4517e-08,
      2.7747e-09, 2.0916e-10, 0.0, 0.0, -2.264e-09, 2.3087e-10, 0.0, 0.0, 0.0, -9.7435e-10, 0.0, 0.0, 0.0, 0.0,
      -6.4151e-09, 7.5429e-09, -1.9718e-09, -1.8578e-10, -5.1863e-09, 4.6619e-09, 1.5774e-09, 0.0, -4.0949e-09,
      -1.3556e-09, 0.0, 0.0, -1.1488e-09, 0.0, 0.0, 0.0, -2.716e-10, 1.5697e-09, -7.9345e-10, 3.6682e-10, -1.635e-09,
      0.0, 5.5605e-10, 0.0, 0.0, -9.6289e-10, 1.3017e-09, -4.3886e-10, 2.3108e-10, -3.0833e-10, -9.1452e-12, 2.6246e-09,
      -1.6847e-09, 9.1615e-10, -6.4802e-10, -5.2675e-11, 2.6442e-10, -4.0118e-09, -1.5842e-09, -4.1442e-09, 4.3659e-09,
      -1.5041e-09, 7.3429e-11, 4.0849e-10, -2.3283e-09, 3.538e-09, -1.2364e-09, 1.843e-09, -2.7075e-10, 2.7196e-08,
      8.0853e-08, 1.1958e-08, -5.9555e-08, 1.2952e-08, 2.4225e-11, -3.1077e-09, 2.4154e-09, -3.3657e-09, 1.3232e-09,
      -2.9044e-11, -4.7342e-10, -5.8014e-09, -1.2147e-08, -3.1731e-09, 1.2716e-08, -4.2107e-09, 6.6013e-10, -3.7941e-12,
      2.0406e-11, -1.365e-09, 6.4864e-10, -1.127e-09, 1.448e-10, 1.2531e-09, -1.3782e-09, 3.9724e-11, 1.5259e-10,
      -2.4311e-10, -7.12e-10, 5.6866e-10, -1.6108e-09, 6.1113e-10, 9.4277e-11, 3.3538e-10, 1.0667e-10, -5.7842e-10,
      3.4496e-09, 7.3199e-10, -2.1067e-09, 1.1211e-09, 2.5226e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -19.095, -0.59874,
      -0.23471, 0.012784, -0.0038813, 33.102, 2.2551, 0.076732, -0.003822, -9.4457, 0.015084, 0.0031842, -0.30919,
      -0.00012811, -0.0022729, -0.52399, 0.0012021, 0.11694, -3.8803e-05, -0.039047, -0.0010666, -0.0086256, 1.3995e-05,
      9.6159, 0.0026079, -0.50985, 0.00017717, -1.1796, 0.0034454, -0.14439, 4.491e-05, -0.081393, -0.0002429, -0.15369,
      4.2536e-05, 0.30148, -0.0013553, 0.0, 0.0]
    - [-5.6166e-08, 6.4329e-08, -1.0549e-08, 1.1019e-09, 1.7719e-10, 1.0782e-10, -1.4356e-07, 1.4118e-07, -8.3523e-09,
      -1.5475e-09, -3.2482e-10, 1.3393e-11, -1.6277e-07, 5.918e-08, 9.9831e-10, 5.6272e-10, -2.3939e-11, 3.0588e-12,
      -7.6254e-08, 1.9174e-08, -1.2689e-10, 3.5275e-11, -1.3719e-12, 0.0, -1.271e-08, 8.0517e-10, -1.3296e-11, -2.709e-12,
      0.0, 0.0, -1.4022e-09, -1.9855e-10, 1.662e-12, 0.0, 0.0, 0.0, 8.2884e-11, -1.9031e-11, 0.0, 0.0, 0.0, 0.0,
      -8.1271e-07, 1.864e-07, -5.9103e-10, -7.7403e-10, 3.1478e-10, 1.4576e-10, -1.2702e-06, 2.1448e-07, -2.049e-08,
      -2.7536e-09, -2.2066e-10, 5.1427e-11, -5.7797e-07, 1.2386e-07, 3.0163e-09, 7.7442e-10, -8.0668e-11, 0.0, -1.9135e-07,
      4.7498e-09, -3.5151e-10, 1.5411e-11, 0.0, 0.0, -4.3467e-08, 1.8764e-09, 3.355e-11, 0.0, 0.0, 0.0, -1.2969e-09,
      1.5792e-10, 0.0, 0.0, 0.0, 0.0, 4.245e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -9.7331e-08, 6.3701e-08, -1.132e-08, 5.5409e-10,
      9.5882e-11, 9.9341e-11, -2.1921e-07, 1.6639e-07, -4.0213e-09, -9.048e-10, -2.0609e-10, 0.0, -2.19e-07, 5.5846e-08,
      -3.6398e-10, 5.6936e-10, 0.0, 0.0, -9.5696e-08, 2.1841e-08, -2.5717e-10, 0.0, 0.0, 0.0, -1.3438e-08, 8.2442e-10,
      0.0, 0.0, 0.0, 0.0, -1.4949e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.1226e-07, 5.6197e-08, -2.8653e-09, -1.0293e-09,
      -2.0207e-10, -4.7024e-07, 7.8332e-08, 3.9524e-09, 7.4517e-10, 0.0, -2.2105e-07, 2.1168e-08, -6.4803e-10, 0.0,
      0.0, -6.2631e-08, 2.4795e-09, 0.0, 0.0, 0.0, -1.4888e-08, 0.0, 0.0, 0.0, 0.0, -3.0825e-08, 1.5391e-08, 9.6131e-10,
      -2.1239e-10, -6.4971e-08, 1.1034e-08, 1.2814e-09, 0.0, -4.6984e-08, 1.5139e-09, 0.0, 0.0, -2.006e-08, 0.0,
      0.0, 0.0, -5.1058e-10, 1.8634e-09, 3.167e-10, -5.7683e-10, -3.4483e-10, 0.0, 6.1145e-10, 0.0, 0.0, -8.2608e-10,
      3.6804e-09, -4.1493e-09, 1.5999e-09, -4.3472e-09, 1.5767e-10, -3.6463e-09, -9.9417e-09, -2.5171e-09, -1.8889e-09,
      -4.8173e-09, 1.5046e-09, 9.9373e-09, 1.5821e-08, 7.6839e-09, 4.3272e-09, 1.2406e-08, -7.2432e-10, 1.6307e-09,
      -6.7898e-09, 1.095e-08, -3.8349e-09, 6.5783e-09, -9.1027e-10, -3.6973e-08, -2.8764e-08, -4.3354e-08, -7.2341e-09,
      -1.765e-08, -2.2231e-09, -7.2044e-09, 3.6495e-08, -1.8982e-08, 8.7749e-09, -1.6837e-08, -1.4839e-09, -1.4983e-08,
      -9.9082e-09, -2.5623e-08, -5.0949e-09, -7.9564e-09, -2.1302e-09, 1.17e-09, 1.7348e-09, -1.0318e-09, 1.8105e-09,
      -6.9959e-09, 4.751e-10, 7.545e-09, -1.9512e-09, 7.436e-09, 2.7177e-09, 4.5589e-09, 3.7356e-09, 3.1817e-09,
      -2.3698e-09, 3.9605e-09, -6.4118e-10, 4.9098e-10, -1.518e-10, -5.4492e-09, 2.6841e-09, -1.9827e-09, -1.7556e-09,
      4.0684e-09, -2.2042e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.7671, 0.26689, -0.006878, -0.050837, 0.012754, -2.1881,
      2.9313, -0.012996, -0.0068201, 1.9473, 0.089676, -0.0015284, 0.047073, 0.00050794, -1.5348e-05, 0.020993,
      0.0018606, 0.14425, 0.00033598, -0.16172, 0.0022395, 0.014144, 7.9007e-05, -1.12, -0.018975, 0.049932, 5.8628e-05,
      0.088938, -0.0030587, 0.023102, -6.9801e-06, 0.010388, -5.1785e-05, 0.027222, -1.6086e-05, -0.027391, 0.0010473,
      0.0, 0.0]
    - [1.8802e-08, 6.7431e-08, 1.5717e-08, 7.7578e-09, 2.1813e-09, 4.6308e-10, -3.1436e-08, -1.8818e-08, -4.9554e-08,
      -1.5793e-08, -2.2221e-09, -2.748e-10, 4.5651e-08, 7.6722e-08, 3.2326e-08, 7.3308e-09, 7.3537e-10, -1.6987e-11,
      -4.4392e-09, -4.649e-08, -7.2676e-09, -7.8008e-10, 3.2517e-11, 0.0, 9.5367e-09, 6.7833e-09, -1.0145e-10, -2.0658e-11,
      0.0, 0.0, -7.6326e-10, -1.0253e-09, 5.274e-12, 0.0, 0.0, 0.0, 1.9655e-10, 1.4851e-11, 0.0, 0.0, 0.0, 0.0,
      7.4481e-08, 1.8843e-07, -1.649e-08, 4.0781e-09, 2.3322e-09, 3.3645e-10, 5.0383e-08, 1.15e-07, -5.8586e-08,
      -1.1292e-08, -5.829e-10, 2.3018e-11, 7.1408e-08, 8.9141e-08, 1.6625e-08, 1.5286e-09, -2.9162e-11, 0.0, 6.6151e-09,
      -1.5343e-08, 6.7252e-10, -4.2506e-11, 0.0, 0.0, 9.589e-09, -2.4457e-09, -8.2391e-11, 0.0, 0.0, 0.0, 4.6199e-10,
      -4.4647e-11, 0.0, 0.0, 0.0, 0.0, 3.6147e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.193e-09, 1.9326e-08, -1.0215e-08,
      -5.794e-10, 9.614e-10, 1.8834e-10, 3.2104e-09, 8.4528e-08, -1.704e-08, -1.8229e-09, 7.1554e-10, 0.0, 2.6631e-08,
      1.4771e-08, 5.8217e-10, -2.0464e-09, 0.0, 0.0, 1.7465e-08, 7.3493e-12, 3.6321e-09, 0.0, 0.0, 0.0, 1.7033e-09,
      -4.7129e-09, 0.0, 0.0, 0.0, 0.0, 5.2381e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0157e-08, 4.2983e-08, -1.768e-08,
      -1.1959e-09, 5.5129e-11, 4.4427e-08, 8.8477e-08, -2.1248e-10, 2.0319e-09, 0.0, 1.0019e-08, -3.8817e-09, -3.1019e-09,
      0.0, 0.0, 1.3552e-08, 7.5202e-10, 0.0, 0.0, 0.0, 2.1608e-09, 0.0, 0.0, 0.0, 0.0, -5.0005e-09, 6.4685e-09,
      -4.1122e-09, 1.6216e-10, 6.7165e-09, 1.8837e-08, 1.1028e-10, 0.0, 3.6694e-09, -1.5009e-09, 0.0, 0.0, 3.7826e-09,
      0.0, 0.0, 0.0, -9.0173e-10, -5.104e-10, -7.2206e-11, -1.4972e-10, 2.6124e-10, 0.0, 8.7478e-10, 0.0, 0.0, -2.5279e-09,
      -1.7507e-09, -6.6491e-10, 1.7403e-09, 1.2434e-09, -9.162e-11, 8.8847e-09, 9.4073e-09, 5.2888e-09, -5.2565e-10,
      -2.5235e-09, 4.5974e-10, -1.4632e-08, -1.8858e-08, -1.2607e-08, -1.1642e-09, 1.963e-09, -1.5379e-10, 4.07e-09,
      5.1331e-09, 4.8766e-09, -1.6014e-09, 2.0294e-10, 1.0733e-10, -5.5107e-09, -1.6837e-08, -6.5281e-09, 9.9644e-09,
      8.8959e-09, 2.505e-09, 1.2763e-08, 4.151e-08, 1.3488e-08, -4.8529e-09, -1.1531e-08, -6.2012e-09, -2.0692e-09,
      -1.3076e-08, -5.1862e-09, 4.5588e-09, 9.4108e-09, 3.0983e-09, 1.3377e-10, 3.7627e-09, 1.6129e-09, 2.1024e-10,
      -4.7017e-09, -5.2108e-10, -2.2283e-09, -1.041e-08, -3.2695e-09, 2.0605e-09, 3.649e-09, 7.5549e-10, 5.5059e-10,
      2.45e-09, 2.7238e-10, -5.5971e-10, 1.6763e-10, 7.4888e-11, 3.5628e-10, 1.6894e-09, 7.422e-10, -1.6718e-09,
      -6.4431e-10, -5.4073e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8337, 1.6185, -1.97, 0.53878, -0.010234, -4.1713,
      0.52712, 0.094651, -0.0010196, 2.6594, -0.023999, 0.0031003, 0.06736, -0.00093556, 0.00035051, 0.15035, -0.0017924,
      -0.12752, 0.00040134, 0.17514, 0.0020566, -0.10886, 0.00030813, -0.2488, -0.0103, -0.30107, 0.0011429, 0.12051,
      0.00072344, -0.008916, 0.0001492, 0.044812, -0.0003345, 0.015434, 9.7265e-05, -0.0023841, -0.00045962, 0.0,
      0.0]
    - [-1.9855e-07, -3.1311e-08, -1.6774e-09, 1.723e-09, 1.6991e-10, 8.4901e-11, -3.5759e-08, 1.3652e-08, -7.893e-09,
      -9.8089e-10, -3.4015e-10, -1.4539e-11, 1.0483e-08, 2.5677e-08, 2.1887e-09, 5.8737e-10, 5.2302e-11, -1.1112e-12,
      -3.2584e-09, 9.2773e-10, -4.5391e-10, -7.2845e-11, 1.3997e-12, 0.0, -6.0401e-10, 5.2429e-10, -1.523e-11, -1.8358e-12,
      0.0, 0.0, -4.0989e-10, -1.0938e-10, 1.3673e-12, 0.0, 0.0, 0.0, 1.2154e-11, 3.8045e-12, 0.0, 0.0, 0.0, 0.0,
      3.9671e-07, 2.3647e-07, -1.0715e-09, -7.1016e-11, 1.5232e-10, 1.0333e-10, 5.2249e-08, 1.0147e-07, -9.6099e-09,
      -9.6075e-10, -1.5224e-10, 1.8881e-11, -3.3089e-08, 3.7438e-08, 1.6602e-09, 2.9416e-10, -4.3779e-12, 0.0, -6.3012e-09,
      4.6753e-09, 1.3157e-10, -9.1836e-12, 0.0, 0.0, -4.647e-10, 5.8827e-10, -1.9921e-11, 0.0, 0.0, 0.0, -5.1647e-11,
      -9.0792e-11, 0.0, 0.0, 0.0, 0.0, 2.0417e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5785e-07, -5.3136e-08, -4.0388e-09,
      1.5095e-09, 3.6254e-11, 1.1313e-10, -3.7879e-08, 2.5977e-08, -5.5144e-09, -1.3879e-10, -3.5593e-11, 0.0, 1.3813e-08,
      2.5905e-08, -1.454e-10, -4.1377e-11, 0.0, 0.0, -1.1525e-09, 4.5887e-09, 3.3574e-10, 0.0, 0.0, 0.0, -1.2226e-09,
      -3.4369e-10, 0.0, 0.0, 0.0, 0.0, -3.5002e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.7387e-07, 1.4797e-07, -1.2077e-09,
      -2.8136e-10, 4.0508e-12, 5.5014e-08, 3.8224e-08, -8.2725e-10, 3.2543e-10, 0.0, -9.2131e-09, 6.3345e-09, -2.5911e-10,
      0.0, 0.0, -8.0343e-10, 2.4822e-09, 0.0, 0.0, 0.0, -1.7687e-10, 0.0, 0.0, 0.0, 0.0, -9.5771e-08, -1.1369e-07,
      -9.3296e-10, 3.0567e-11, -4.4561e-08, 1.1351e-08, 3.3333e-10, 0.0, 5.5667e-09, 5.1905e-09, 0.0, 0.0, 1.4159e-09,
      0.0, 0.0, 0.0, -1.0474e-08, -2.281e-08, -2.3278e-10, -8.5617e-09, 1.2862e-09, 0.0, 3.3524e-09, 0.0, 0.0, -1.6024e-08,
      -2.2899e-08, -8.0674e-09, 1.7782e-09, 3.0938e-09, 1.0914e-09, 3.1743e-08, 3.9443e-08, 1.2292e-08, -3.1246e-09,
      -7.682e-09, -1.2034e-09, -1.4482e-09, 1.4465e-08, 9.0489e-09, 2.6232e-09, 3.9675e-09, -9.7072e-10, -2.3826e-08,
      -3.4304e-08, -1.1934e-08, -2.334e-10, 4.6019e-09, 1.1121e-09, 9.634e-08, 2.0117e-07, 9.7903e-08, -1.4517e-09,
      -2.9257e-09, -3.2963e-09, -1.5918e-07, -4.106e-07, -1.9812e-07, -4.6371e-09, -3.6416e-09, 1.1721e-08, 7.5451e-08,
      1.8357e-07, 8.1463e-08, 2.3283e-09, -4.8059e-09, -4.9813e-09, 7.2797e-10, -2.0039e-08, -8.7332e-09, -5.4832e-10,
      -1.2949e-10, 6.0989e-10, 2.4954e-08, 7.4664e-08, 3.2932e-08, 2.1362e-09, -2.2076e-09, -2.854e-09, -3.1694e-09,
      -1.7689e-09, -6.4011e-10, -1.6432e-10, 3.6413e-10, 5.0857e-11, -1.7184e-08, -4.2615e-08, -1.8376e-08, -1.128e-09,
      2.0754e-09, 1.6057e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.098427, 0.10972, -0.13328, 0.042599, -0.00048119,
      0.077877, 0.56714, -0.027043, 0.00011038, 0.047986, 0.015322, -0.00066088, 0.014605, -3.5871e-05, 0.00073171,
      0.10982, -0.00010926, -0.11934, 0.00041262, -0.13336, 0.00085131, 0.097668, -7.8445e-05, -0.21681, -0.0051117,
      1.1138, -0.00065412, -0.44577, -0.00047506, 0.041293, -2.0053e-05, -0.16736, 5.2301e-05, 0.0065241, -8.9654e-07,
      0.079117, 0.00022769, 0.0, 0.0]
    - [1.61e-07, 7.1411e-08, 2.6742e-09, -1.1809e-09, 4.9556e-10, -1.4721e-10, 8.5144e-09, -4.8062e-09, 2.2829e-09,
      -2.5169e-09, -1.0803e-11, -7.173e-11, -1.8429e-08, -1.4954e-08, 5.402e-09, 9.7305e-10, 1.1787e-10, -1.1731e-12,
      2.6325e-09, -1.3905e-08, -1.4532e-09, -1.0427e-10, 7.1745e-12, 0.0, 1.5983e-09, 6.6513e-10, 1.228e-12, -3.0718e-12,
      0.0, 0.0, 2.8405e-10, -1.0995e-10, -6.5218e-13, 0.0, 0.0, 0.0, 4.6557e-11, -1.221e-12, 0.0, 0.0, 0.0, 0.0,
      -4.5207e-07, -4.3789e-07, 3.7946e-09, -1.4375e-09, -6.5931e-11, -2.017e-10, -1.0352e-07, -7.6217e-08, 1.2411e-08,
      -7.0952e-10, 2.0741e-10, -4.1155e-11, 4.7894e-08, -4.0104e-08, 5.723e-10, -2.0478e-10, 2.5091e-12, 0.0, -6.9564e-09,
      -5.8817e-09, -1.515e-10, 9.9542e-12, 0.0, 0.0, 7.5197e-10, -1.9144e-09, 9.5384e-12, 0.0, 0.0, 0.0, 3.1458e-10,
      1.7847e-10, 0.0, 0.0, 0.0, 0.0, 6.8073e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.4916e-07, 1.6479e-07, 8.5422e-10, -2.2734e-09,
      3.8779e-10, -2.2412e-10, 3.0031e-08, -1.3998e-08, 5.7968e-09, -5.4904e-10, 4.0163e-10, 0.0, -3.3732e-08, -2.8074e-08,
      3.0787e-10, -5.9932e-10, 0.0, 0.0, 5.164e-09, -6.9252e-09, 4.7295e-10, 0.0, 0.0, 0.0, 3.4982e-10, -1.1591e-09,
      0.0, 0.0, 0.0, 0.0, 5.1701e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3361e-07, -8.9882e-08, 3.1988e-09, -1.3751e-10,
      7.91e-11, -2.0649e-08, -4.2805e-08, 3.8257e-10, -5.4007e-10, 0.0, 7.8216e-09, -7.6292e-09, 1.0944e-10, 0.0,
      0.0, -3.9876e-09, -2.742e-09, 0.0, 0.0, 0.0, 3.1928e-10, 0.0, 0.0, 0.0, 0.0, 9.4492e-08, 1.0329e-07, 1.3228e-09,
      3.3004e-10, 1.4124e-08, -2.2946e-08, -5.2464e-10, 0.0, -1.4485e-08, -5.426e-09, 0.0, 0.0, 5.9963e-11, 0.0,
      0.0, 0.0, 1.3122e-08, 2.8243e-08, 2.2207e-10, 5.3374e-09, -5.3431e-09, 0.0, -7.8373e-09, 0.0, 0.0, 2.992e-08,
      4.8202e-08, 1.1556e-08, -5.0401e-09, -9.3215e-09, -2.1111e-09, -9.1453e-08, -1.5e-07, -4.2176e-08, 1.1972e-08,
      2.8132e-08, 5.3509e-09, 1.2196e-07, 2.0688e-07, 7.3805e-08, -1.3174e-08, -3.7177e-08, -7.0827e-09, -1.9454e-08,
      -3.8195e-08, -2.3787e-08, 2.1379e-09, 6.5292e-09, 1.4542e-09, 1.1202e-08, 3.853e-08, 1.9514e-08, 6.8902e-09,
      -3.1388e-09, -2.5649e-09, -5.452e-08, -1.0996e-07, -4.7196e-08, -4.9878e-09, 3.1103e-09, 4.4518e-09, -6.4411e-09,
      -1.7869e-09, 5.6075e-09, 2.9709e-09, 6.4483e-09, -5.0114e-10, -3.5512e-09, -9.9757e-10, 4.0379e-09, -9.0565e-10,
      2.3295e-10, -1.8461e-10, 2.442e-09, 1.6221e-09, 3.1015e-09, 1.4732e-09, 2.6707e-09, 4.9751e-10, 2.6964e-09,
      -3.9786e-10, -6.3965e-10, -1.519e-10, -2.0601e-10, 1.3368e-10, 2.4659e-09, 7.3123e-09, -1.5259e-09, -4.0568e-10,
      -3.2051e-09, -5.4646e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.72333, 0.13897, -0.31995, 0.073999, -0.0016911,
      1.3092, -1.042, 0.10258, -0.0016399, -0.85585, -0.018024, 0.0020371, -0.031323, 0.00014741, -0.00080078, -0.25267,
      0.0003952, 0.56518, -0.0014097, -0.67376, 0.0003028, 0.17705, -0.00023239, -0.86818, 0.0064227, 0.49776, -0.00013156,
      -0.0063095, 6.274e-05, 0.004666, 4.4473e-05, -0.013963, -4.4547e-06, -0.0082599, 4.2249e-05, -0.012579, -6.2372e-05,
      0.0, 0.0]
    - [2.2322e-08, 9.3987e-08, -2.2207e-08, 3.5265e-09, -5.4787e-10, 5.7498e-10, -1.5027e-09, 1.9436e-07, -3.1061e-08,
      3.8751e-09, -5.5643e-10, 2.2851e-10, 2.7241e-08, 9.3486e-08, -8.3725e-09, -1.6736e-09, -2.7492e-10, 5.6266e-12,
      1.7927e-08, 3.0324e-08, 3.7355e-09, 2.3424e-10, -1.9838e-11, 0.0, -1.8401e-09, -3.3215e-09, -5.4193e-11, 4.8117e-12,
      0.0, 0.0, 5.4842e-10, 1.6265e-10, 3.3845e-12, 0.0, 0.0, 0.0, -1.2055e-10, 1.1539e-11, 0.0, 0.0, 0.0, 0.0,
      1.1194e-07, 3.2627e-07, -3.5855e-08, 8.111e-09, 9.7277e-10, 6.9307e-10, 2.6037e-07, 4.2246e-07, -8.1604e-08,
      -3.4878e-09, -1.0355e-09, 1.6632e-10, 1.7053e-07, 2.256e-07, 7.2602e-09, 1.3538e-09, -7.4348e-11, 0.0, 3.5207e-08,
      8.7034e-09, 9.6522e-10, -4.7626e-11, 0.0, 0.0, 2.0629e-08, 5.2086e-09, -7.9008e-11, 0.0, 0.0, 0.0, -7.8361e-10,
      -7.1465e-10, 0.0, 0.0, 0.0, 0.0, -2.12e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.2622e-08, 1.3794e-07, -2.111e-08, 5.7651e-09,
      -5.1397e-10, 7.8584e-10, 1.538e-08, 2.2527e-07, -3.3904e-08, -5.0585e-11, -9.9815e-10, 0.0, 4.3833e-08, 1.0961e-07,
      1.192e-09, 2.0076e-09, 0.0, 0.0, 2.5872e-08, 1.6624e-08, -6.5039e-10, 0.0, 0.0, 0.0, 8.2825e-10, 6.1499e-10,
      0.0, 0.0, 0.0, 0.0, 7.7616e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.6514e-08, 1.0084e-07, -2.027e-08, 7.5661e-10, -6.249e-10,
      1.1995e-07, 1.8469e-07, -1.3882e-09, 2.8019e-09, 0.0, 5.0035e-08, 2.8748e-08, -3.2717e-09, 0.0, 0.0, 2.4876e-08,
      1.0658e-08, 0.0, 0.0, 0.0, 6.2695e-09, 0.0, 0.0, 0.0, 0.0, 1.7028e-08, 3.9169e-08, -2.2842e-09, -7.9358e-10,
      1.5969e-08, 2.7646e-08, 1.7032e-09, 0.0, 9.1256e-09, 1.7347e-09, 0.0, 0.0, 1.1767e-08, 0.0, 0.0, 0.0, 1.385e-09,
      5.7666e-09, 6.0229e-10, -4.139e-10, -3.3466e-09, 0.0, -1.5434e-09, 0.0, 0.0, 2.3689e-09, 9.8492e-09, -5.0741e-10,
      9.7646e-10, -1.6512e-09, 5.6236e-10, -4.6678e-09, -2.5317e-08, 6.7625e-09, 5.6004e-09, 1.1426e-08, 2.2636e-09,
      2.5262e-09, 3.2636e-08, -1.2973e-08, -9.0225e-09, -2.2738e-08, -3.0515e-09, -5.6356e-10, -1.0573e-08, -5.9872e-10,
      -1.3142e-09, 5.6049e-09, 4.6804e-10, 1.6514e-08, 5.7774e-09, 3.2095e-08, -1.9399e-09, 2.203e-08, 3.4252e-09,
      7.1549e-09, 2.2792e-08, 1.0275e-08, -1.5165e-08, -7.5891e-09, -1.4565e-08, 3.1279e-09, -3.6607e-09, 4.3139e-09,
      1.3095e-08, 1.747e-08, 7.0158e-09, -2.9222e-09, 1.9781e-09, -3.3774e-10, 8.4493e-10, -6.7976e-09, -2.6528e-11,
      -2.7113e-09, -9.26e-09, -3.2235e-09, 5.5491e-09, 4.2787e-09, 1.3217e-09, -4.3859e-10, -1.2376e-09, -6.2094e-10,
      6.636e-10, -1.0783e-09, -3.7498e-10, 2.9158e-09, 5.5121e-09, 1.0529e-09, -6.4776e-09, -5.7964e-10, -9.3635e-10,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5152, -0.089245, 0.65049, -0.19919, 0.0021755, 0.89117, 7.612, -0.31397, 0.001704,
      2.2302, 0.14919, -0.0068733, 0.058679, -0.00013184, 0.00013947, -0.0072154, 0.0030769, 0.35884, 0.00015927,
      -0.60169, 0.0046492, 0.11376, 0.00032924, -0.25491, -0.020826, 0.09502, 0.00058132, -0.013444, -0.0046002,
      0.014393, -0.00011105, 0.024729, -0.0008015, 0.024302, -0.00021535, -0.02998, 0.0011357, 0.0, 0.0]
    - [-4.78e-08, 7.1208e-09, 3.177e-09, -4.6345e-09, -6.4167e-10, -1.7929e-10, -2.5948e-09, -2.5181e-08, 3.0337e-08,
      7.4717e-10, 3.7991e-10, -3.6585e-11, 4.0339e-08, -6.8522e-08, 1.2981e-09, -1.2191e-09, -9.2904e-11, -3.906e-12,
      1.6477e-08, -1.8587e-08, 1.0166e-09, 1.8027e-10, 4.4312e-12, 0.0, 1.0589e-08, -9.3249e-09, -5.4778e-11, -6.8794e-13,
      0.0, 0.0, 6.4706e-09, -8.1423e-11, -9.3253e-12, 0.0, 0.0, 0.0, 6.2036e-11, -1.0656e-11, 0.0, 0.0, 0.0, 0.0,
      -7.1771e-08, 1.5513e-08, -1.8307e-08, -7.0105e-09, -9.3231e-10, -2.5331e-10, -9.7922e-08, 1.9256e-07, 2.8317e-08,
      -1.0496e-09, 6.157e-10, -8.4488e-11, -1.1419e-07, -3.0201e-08, -1.3324e-10, -1.0427e-09, 4.9859e-11, 0.0,
      6.3059e-08, -1.8091e-08, 3.2245e-10, 3.3366e-11, 0.0, 0.0, 2.7133e-08, -5.3861e-09, 7.2448e-11, 0.0, 0.0,
      0.0, 7.8587e-10, 3.0039e-10, 0.0, 0.0, 0.0, 0.0, 6.7997e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -9.1254e-08, 2.4244e-08,
      -2.2285e-09, -5.8547e-09, -7.3905e-10, -3.7794e-10, -3.7968e-08, 6.5098e-09, 3.4798e-08, 4.09e-10, 3.2054e-10,
      0.0, 2.8601e-08, -7.2366e-08, -9.7532e-10, -5.2854e-10, 0.0, 0.0, 1.5353e-08, -1.8097e-08, -8.0422e-10, 0.0,
      0.0, 0.0, 1.139e-08, -7.8172e-09, 0.0, 0.0, 0.0, 0.0, 6.4945e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0158e-08, 1.4328e-08,
      -1.0339e-08, -3.412e-09, -3.5105e-10, -5.2075e-08, 9.8185e-08, 1.1914e-08, 1.0898e-09, 0.0, -5.4101e-08, -1.7631e-08,
      -2.5141e-09, 0.0, 0.0, 2.3931e-08, -4.2945e-09, 0.0, 0.0, 0.0, 8.6678e-09, 0.0, 0.0, 0.0, 0.0, -4.2981e-08,
      1.6064e-08, -3.3039e-09, -1.4258e-09, -3.7957e-08, 3.5784e-08, 1.8579e-09, 0.0, -7.2036e-09, 2.883e-09, 0.0,
      0.0, -2.9098e-09, 0.0, 0.0, 0.0, -4.0245e-09, 2.5764e-09, -3.321e-10, -5.6685e-09, 4.1052e-09, 0.0, 3.2765e-09,
      0.0, 0.0, -6.7202e-09, 2.875e-09, -6.8938e-09, 4.2777e-09, 2.0806e-09, -6.7109e-10, 1.3146e-08, -4.2741e-09,
      1.174e-08, -5.0563e-09, -8.214e-09, 5.3921e-10, -1.8525e-09, -3.406e-09, 5.2679e-10, -1.2416e-09, 4.6228e-09,
      -1.0219e-09, -7.6395e-09, 4.3383e-09, -4.7159e-09, 1.3813e-09, 9.1001e-09, 3.8469e-10, -1.4245e-08, 2.4641e-08,
      -4.0955e-08, -1.3258e-10, -1.5864e-08, -6.6525e-09, -9.2645e-09, -7.056e-10, -1.7317e-08, 7.0172e-09, -1.4932e-08,
      3.8803e-09, 2.658e-09, 4.6313e-09, -5.6389e-10, 1.8135e-09, -8.6536e-09, 1.7152e-09, 4.599e-09, -5.2807e-09,
      5.5646e-09, -1.5809e-10, -4.6087e-10, -2.2675e-10, 5.3092e-09, -5.9552e-10, 7.7646e-09, -6.0212e-10, -5.0924e-10,
      3.5981e-10, 2.6515e-10, -1.2536e-09, 1.603e-09, -2.2673e-10, 3.4006e-10, -2.1659e-10, -5.9841e-09, 3.7469e-09,
      -8.2934e-09, -4.8972e-10, 2.7806e-09, -6.0149e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6902, -0.2567, -0.23164,
      -0.34057, 0.0075245, -2.5883, -0.2, -0.019614, -0.0057823, 3.0502, 0.040014, -0.0026255, 0.031421, 0.001817,
      -0.0012582, -0.11009, 0.0040133, 0.34135, -0.00022159, -0.11397, -0.0065648, -0.13423, -0.00023976, 0.57116,
      0.01866, -0.46513, 6.0794e-05, -0.10299, 0.0018743, 0.0039431, -1.8554e-05, 0.0037967, 0.00055609, 0.049931,
      -3.1612e-05, 0.044976, -0.00064147, 0.0, 0.0]
    - [1.2242e-07, 1.0287e-07, 1.1901e-08, -1.6179e-09, 2.2055e-09, -6.1875e-10, 2.9982e-08, -1.9255e-07, -6.1572e-09,
      -6.7793e-09, 1.7312e-09, 3.7973e-11, -4.3739e-09, -9.4419e-08, 6.778e-09, -9.6459e-10, -2.0549e-10, -7.1535e-13,
      -4.4526e-09, -3.9697e-08, 1.1369e-09, 2.216e-10, -1.0657e-11, 0.0, 3.0479e-09, -4.804e-09, -2.7011e-11, -6.473e-14,
      0.0, 0.0, 9.4456e-10, 3.7601e-10, -4.3147e-13, 0.0, 0.0, 0.0, -1.7393e-11, -5.8285e-12, 0.0, 0.0, 0.0, 0.0,
      -2.3786e-07, -5.4094e-07, 1.0936e-08, -6.3575e-10, 2.854e-09, -2.5906e-10, -2.0811e-07, -4.4321e-07, -3.5217e-08,
      -1.5445e-08, 2.9636e-10, -1.5781e-10, -8.2251e-11, -1.0531e-07, 2.1854e-08, 1.5885e-09, 3.2524e-12, 0.0, -2.5055e-08,
      -7.062e-08, -3.9957e-10, -1.8093e-11, 0.0, 0.0, -9.842e-10, -2.8532e-09, 3.0345e-11, 0.0, 0.0, 0.0, -3.1808e-10,
      5.7198e-10, 0.0, 0.0, 0.0, 0.0, 1.3461e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4239e-07, 1.0577e-07, 1.3654e-08, -1.5362e-09,
      2.8201e-09, -9.0071e-10, 3.4983e-08, -2.394e-07, -9.3935e-09, -8.4813e-09, 1.2807e-09, 0.0, -9.7921e-09, -1.1268e-07,
      1.056e-08, 7.2882e-10, 0.0, 0.0, -1.0225e-08, -4.767e-08, -1.321e-09, 0.0, 0.0, 0.0, 4.1563e-09, -2.0073e-09,
      0.0, 0.0, 0.0, 0.0, 7.3669e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.038e-07, -2.317e-07, -2.0129e-09, -2.167e-09,
      7.3823e-10, -7.3722e-08, -1.3819e-07, 3.03e-09, 1.1468e-10, 0.0, -1.3456e-08, -7.1346e-08, -1.184e-09, 0.0,
      0.0, -5.1321e-10, -1.2366e-08, 0.0, 0.0, 0.0, -2.577e-09, 0.0, 0.0, 0.0, 0.0, 2.256e-08, 4.4144e-09, -2.949e-09,
      -4.8326e-10, 1.6455e-08, -2.121e-08, 1.2083e-09, 0.0, -7.59e-09, -2.1374e-08, 0.0, 0.0, -5.0429e-09, 0.0,
      0.0, 0.0, 3.4404e-09, 7.3949e-09, -5.7019e-10, 5.6056e-09, 1.7937e-09, 0.0, -1.5251e-09, 0.0, 0.0, 5.6797e-09,
      5.8381e-09, 6.953e-09, -9.6956e-10, -8.2107e-10, -3.0316e-09, -1.2053e-08, -9.2629e-09, -1.7325e-08, -4.5536e-09,
      -2.5228e-09, 9.0753e-10, -4.6628e-09, -3.6216e-08, 5.9404e-09, 8.8763e-09, 1.5655e-08, 3.3711e-09, 2.1781e-08,
      5.8025e-08, 1.6102e-08, 3.6732e-10, -1.1632e-08, -1.1154e-09, -3.0931e-08, -5.1454e-08, -2.3282e-08, -1.384e-08,
      -6.0719e-09, 2.5177e-09, -3.6345e-08, -1.0052e-07, -3.024e-08, 1.4995e-08, 1.7059e-08, 2.1267e-09, -1.1391e-08,
      -1.5628e-08, -5.2704e-09, -1.2868e-08, -9.9737e-09, -2.1495e-09, 3.7251e-10, -4.4044e-09, -1.965e-09, 2.9138e-11,
      8.0639e-09, -3.9537e-10, 4.6413e-09, 1.7011e-08, 4.0676e-09, -2.1039e-09, -5.797e-09, -4.7253e-10, -1.2251e-09,
      -8.2576e-09, -4.4919e-09, 3.5708e-10, -4.4275e-10, -2.4353e-10, 1.4434e-09, 7.1078e-09, 5.4868e-09, 2.6522e-09,
      4.3403e-10, 1.073e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.9271, -0.18368, 0.027407, -0.14162, -0.013981, 0.23417,
      4.8122, -0.040625, -0.0017158, 0.93378, 0.073073, 0.0026352, 0.021756, -0.00027631, -0.00026518, -0.090261,
      0.0015451, 0.32955, 0.0011657, -0.28217, -0.00024483, -0.11248, 0.00066653, 0.048213, -0.00077474, 0.32606,
      -0.0006038, 0.040891, -0.0012453, 0.018052, -0.00017901, -0.024246, -1.0037e-05, 0.034745, -0.00020303, -0.039616,
      -0.00027549, 0.0, 0.0]
    - [-2.5639e-07, -3.7177e-07, 5.0587e-09, 3.991e-10, 8.2106e-10, -1.8183e-10, -1.2373e-07, -4.5478e-08, -2.8284e-09,
      -2.8022e-09, 3.6664e-10, -9.5694e-12, 3.0871e-08, -1.434e-08, 4.201e-09, 9.8596e-12, -2.9706e-11, -9.5597e-13,
      4.1394e-10, -1.3801e-08, 1.139e-10, 3.9032e-11, -2.5652e-12, 0.0, 1.7958e-09, -1.4951e-09, -2.5323e-11, -5.4229e-13,
      0.0, 0.0, 2.8983e-10, 2.2913e-11, 3.0271e-14, 0.0, 0.0, 0.0, 5.6585e-12, 4.7234e-12, 0.0, 0.0, 0.0, 0.0, 4.7684e-07,
      6.0587e-07, 2.0666e-09, -1.541e-09, 8.7698e-10, -1.0607e-10, 1.8902e-07, -1.0409e-07, -1.0319e-08, -4.7796e-09,
      1.4107e-10, -5.5794e-11, -4.9905e-08, -2.8019e-08, 7.2444e-09, 4.9634e-10, 1.2882e-11, 0.0, -6.9325e-09, -1.7539e-08,
      -7.995e-12, -1.4343e-11, 0.0, 0.0, -1.0537e-10, -1.2475e-09, -8.0512e-12, 0.0, 0.0, 0.0, 3.8437e-11, 1.1381e-10,
      0.0, 0.0, 0.0, 0.0, 4.8142e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.0359e-07, -4.4091e-07, 6.4826e-09, 7.8397e-10,
      9.6861e-10, -2.5876e-10, -1.3096e-07, -7.1572e-08, -3.7752e-09, -2.9271e-09, 4.2047e-10, 0.0, 3.7196e-08,
      -1.87e-08, 3.4733e-09, 1.1354e-10, 0.0, 0.0, 2.4046e-10, -1.3714e-08, -2.041e-10, 0.0, 0.0, 0.0, 1.804e-09,
      -9.9892e-10, 0.0, 0.0, 0.0, 0.0, 2.3497e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.9245e-07, 2.4603e-07, 1.7935e-09,
      -6.9348e-10, 3.4082e-10, 8.1156e-08, -5.9684e-08, -1.1439e-09, -1.5331e-10, 0.0, -2.1268e-08, -2.2027e-08,
      -1.2345e-10, 0.0, 0.0, -4.8322e-10, -2.8872e-09, 0.0, 0.0, 0.0, -5.5925e-10, 0.0, 0.0, 0.0, 0.0, -5.8337e-08,
      -1.0458e-07, -2.6595e-10, 1.1804e-10, -7.5017e-09, 4.5538e-09, -1.6946e-10, 0.0, 1.483e-08, -9.2516e-10, 0.0,
      0.0, -2.3145e-10, 0.0, 0.0, 0.0, -8.1268e-09, -2.8871e-08, -1.8581e-10, -4.5938e-09, 5.5255e-09, 0.0, 7.7818e-09,
      0.0, 0.0, -1.2192e-08, -3.093e-08, -4.136e-09, 2.1624e-09, 5.8116e-09, 5.7378e-10, 1.9772e-08, 5.1849e-08,
      3.7841e-09, -5.8076e-09, -9.9841e-09, -1.7344e-09, 3.8152e-08, 8.3678e-08, 3.7489e-08, 5.1311e-10, -1.1234e-08,
      -3.2427e-09, -6.9723e-08, -1.5776e-07, -5.4004e-08, 5.6042e-09, 2.2019e-08, 6.0515e-09, 6.2159e-08, 1.3e-07,
      4.8839e-08, -3.7222e-08, -3.8453e-08, -8.1026e-09, 1.2684e-07, 2.4101e-07, 1.3256e-07, 4.914e-08, 2.1254e-08,
      3.3041e-09, 2.059e-08, 6.2591e-08, 1.2105e-08, -2.4386e-08, -3.2447e-08, -7.3598e-09, -4.5799e-10, -8.4916e-09,
      -9.2991e-09, 2.2974e-09, 5.5912e-09, 7.6487e-10, -9.1515e-09, -2.6751e-09, -8.4024e-09, -8.8538e-09, -1.1298e-08,
      -2.5591e-09, -2.1299e-09, 6.8739e-09, 2.7351e-09, 4.1223e-10, 3.8863e-10, -2.6801e-10, -1.1332e-10, -1.9557e-08,
      4.475e-10, 5.4971e-09, 7.3824e-09, 2.4392e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.48368, -0.063077, -0.10171,
      -0.044157, -0.0059075, 1.6805, 1.5279, 0.0050523, -0.00055305, -0.77933, 0.028886, 0.00071314, -0.014743,
      4.2606e-06, 0.00028568, 0.0059171, 0.00037212, 0.078584, 0.00080367, -0.63724, 0.00040651, 0.59737, -0.00073297,
      -0.76839, 0.0022253, -0.43328, -0.00092598, -0.17168, -8.1458e-05, 0.04723, -0.0001446, -0.016615, 0.00024798,
      -0.014698, -4.7129e-05, 0.02186, -0.00012338, 0.0, 0.0]
    - [-1.5662e-08, 1.3124e-07, -6.1146e-10, 2.5045e-09, -7.2755e-10, 2.9404e-10, -4.244e-08, -1.352e-07, -4.9314e-09,
      3.6313e-09, -4.7441e-10, 1.037e-10, 2.0966e-08, -1.3746e-08, -5.339e-09, -5.6892e-10, -1.33e-10, 1.9209e-12,
      -9.7116e-09, 9.2252e-09, 1.1038e-09, 1.0731e-10, 1.202e-12, 0.0, -3.1339e-09, 1.3629e-09, 2.7317e-11, 9.0775e-13,
      0.0, 0.0, -1.4988e-09, 1.097e-10, -1.0213e-12, 0.0, 0.0, 0.0, -1.2498e-11, -6.6993e-12, 0.0, 0.0, 0.0, 0.0,
      -2.2988e-09, -3.102e-07, -1.1985e-08, 1.3083e-09, -6.06e-10, 3.0837e-10, 3.8298e-08, 1.4131e-07, -8.3638e-09,
      2.1513e-09, -6.8429e-10, 8.9323e-11, -5.1088e-08, -8.3259e-09, -4.6299e-10, 7.1987e-10, -4.5553e-11, 0.0,
      -2.5732e-09, -8.6206e-09, -2.2743e-10, -2.2314e-11, 0.0, 0.0, -8.0643e-09, 2.3782e-09, 2.2196e-11, 0.0, 0.0,
      0.0, -4.91e-10, 2.0872e-10, 0.0, 0.0, 0.0, 0.0, -3.2399e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5735e-08, 1.7777e-07,
      -3.9599e-09, 2.8277e-09, -7.4771e-10, 4.2092e-10, -5.8353e-08, -1.3179e-07, -6.3811e-09, 2.7434e-09, -5.0311e-10,
      0.0, 9.6555e-09, -1.4666e-08, -3.5779e-09, 5.0197e-10, 0.0, 0.0, -1.3772e-08, 6.8628e-09, -5.6841e-10, 0.0,
      0.0, 0.0, -2.9762e-09, 3.4174e-09, 0.0, 0.0, 0.0, 0.0, -1.8174e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 3.4765e-10, -7.7241e-08,
      -1.0794e-08, 1.9099e-11, -5.799e-10, 2.0528e-08, 6.1576e-08, 2.454e-09, 1.7051e-09, 0.0, -3.007e-08, -1.5559e-08,
      -1.8866e-09, 0.0, 0.0, 8.8293e-10, 3.5655e-10, 0.0, 0.0, 0.0, -3.2588e-09, 0.0, 0.0, 0.0, 0.0, -1.785e-08,
      2.0107e-08, -6.0907e-09, -1.1711e-09, -1.7686e-08, 3.5395e-08, 2.2485e-09, 0.0, -1.2676e-08, -3.7198e-09,
      0.0, 0.0, -2.4931e-09, 0.0, 0.0, 0.0, -1.3977e-09, 6.8399e-09, -1.0259e-09, -3.6833e-09, 4.0697e-09, 0.0,
      -2.0119e-09, 0.0, 0.0, -3.5728e-10, 9.3416e-09, -2.5383e-09, 2.477e-09, -2.8692e-09, -7.957e-10, -6.8014e-09,
      -2.6599e-08, -1.7035e-09, 1.1181e-09, 5.2222e-09, 1.8759e-09, 3.1529e-08, 2.8855e-08, 3.1005e-08, -1.4597e-08,
      -2.8531e-09, -4.2564e-09, -2.281e-08, -2.7376e-09, -2.8196e-08, 7.1167e-09, -7.0135e-10, 2.4276e-09, 1.2581e-08,
      5.7214e-08, 4.9951e-10, -2.5027e-08, -1.0278e-08, -5.0663e-09, 4.3412e-09, -1.8319e-08, 1.7127e-08, 4.145e-08,
      1.5318e-08, 9.9848e-09, 5.7886e-09, 1.4517e-08, 1.571e-08, -8.4187e-09, -1.7275e-08, -5.1652e-09, 8.5149e-10,
      -2.149e-08, -1.67e-09, 7.4022e-10, 1.0345e-08, 5.3837e-10, 5.5071e-09, 1.8513e-08, 7.4814e-09, -6.3785e-09,
      -1.0723e-08, -2.1022e-09, -2.1961e-09, -7.1136e-09, -3.9945e-09, 5.2995e-10, 1.269e-09, -3.2011e-11, -2.3425e-09,
      6.8814e-09, -2.2298e-09, 1.6803e-09, 1.5777e-09, 1.352e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.8556, -0.11763,
      -0.02888, -0.06415, -0.0042309, -9.2047, -1.337, -0.24367, 0.005028, 5.1099, -0.036545, -0.0029554, -0.057941,
      -9.5757e-05, -0.0044519, 0.028916, -0.00089209, -1.0883, 0.00017581, 3.0807, -0.00064539, -1.0252, 9.1285e-05,
      4.1093, -0.0085499, -4.7169, 0.00069099, -0.027896, 0.0040453, -0.053334, -7.9267e-05, 0.14718, 0.00048545,
      0.14351, -5.4641e-05, 0.19788, -0.00088067, 0.0, 0.0]
    - [-1.3501e-07, -1.2718e-07, -5.9504e-09, -2.103e-09, 4.9752e-10, -4.278e-10, -1.1923e-07, -7.7631e-09, 5.4561e-09,
      -9.4579e-10, 1.1009e-09, -9.6036e-12, -1.6488e-08, -3.154e-08, -2.4051e-09, -9.8807e-10, -6.3669e-11, 2.7859e-12,
      2.5473e-09, -9.2033e-09, -5.1856e-13, 3.1268e-11, -4.0037e-12, 0.0, -4.2522e-09, -1.4387e-09, 2.9876e-11,
      -9.4497e-14, 0.0, 0.0, -1.3758e-09, 2.8428e-10, 1.4329e-12, 0.0, 0.0, 0.0, -3.3307e-11, -9.4791e-12, 0.0,
      0.0, 0.0, 0.0, 2.2978e-07, 9.5073e-08, 1.7004e-08, -3.2778e-09, 4.8056e-10, -2.9787e-10, 1.8455e-07, -2.1445e-07,
      4.0473e-09, -2.856e-09, 4.4984e-10, -1.002e-10, -3.7873e-09, -6.7241e-08, 1.2934e-09, -1.634e-10, 1.7576e-11,
      0.0, -2.4862e-08, -1.3447e-08, -1.828e-10, 5.6608e-11, 0.0, 0.0, -3.9809e-09, -1.4017e-10, 4.4996e-11, 0.0,
      0.0, 0.0, -4.3705e-11, 3.774e-10, 0.0, 0.0, 0.0, 0.0, 7.9786e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6678e-07, -1.4231e-07,
      -8.5481e-09, -2.7333e-09, 7.0703e-10, -5.4994e-10, -1.3495e-07, 2.662e-08, 6.5553e-09, -1.5714e-09, 7.1393e-10,
      0.0, -1.8188e-08, -3.3033e-08, 1.1588e-09, -3.1311e-10, 0.0, 0.0, 3.6051e-09, -1.4288e-08, -4.763e-10, 0.0,
      0.0, 0.0, -3.9307e-09, -1.2198e-09, 0.0, 0.0, 0.0, 0.0, -1.401e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 9.8508e-08, 4.4054e-08,
      4.5519e-10, -2.1091e-09, 8.0919e-11, 9.8734e-08, -4.0851e-09, 5.0988e-09, -4.4373e-10, 0.0, 4.7639e-09, -2.0259e-08,
      9.779e-10, 0.0, 0.0, -7.2431e-09, -3.1733e-09, 0.0, 0.0, 0.0, -1.5734e-09, 0.0, 0.0, 0.0, 0.0, -4.8337e-08,
      -2.0375e-08, -1.6976e-09, 8.2482e-11, -4.4511e-08, -2.1336e-08, 8.6526e-10, 0.0, -1.2667e-08, -8.3293e-09,
      0.0, 0.0, 1.2586e-09, 0.0, 0.0, 0.0, -5.4508e-09, -6.3074e-09, -7.9023e-10, -1.0626e-08, -4.4138e-09, 0.0,
      -3.7545e-09, 0.0, 0.0, -6.8171e-09, -7.5136e-09, -9.1104e-09, -1.2244e-09, -7.8107e-10, -6.0399e-10, 6.1602e-09,
      1.385e-08, 8.136e-09, -2.752e-09, -6.7005e-09, -9.1194e-10, 3.7184e-08, 1.9207e-08, 5.0374e-08, 1.4002e-08,
      3.1014e-08, 9.3595e-10, -4.488e-08, -4.4244e-08, -5.8255e-08, -5.2871e-09, -1.9135e-08, 2.3313e-09, 5.6436e-08,
      5.8901e-08, 6.3211e-08, 8.8182e-08, 4.93e-08, 2.2268e-08, 7.1544e-09, 9.8446e-08, -1.2245e-08, -1.3466e-07,
      -8.3162e-08, -3.7627e-08, 3.5116e-08, 2.3453e-08, 4.3136e-08, 4.5963e-08, 5.0469e-08, 9.3835e-09, -4.07e-09,
      -1.3998e-08, 1.3576e-09, -6.198e-09, -1.4137e-08, -1.0434e-09, 7.7241e-09, -1.3631e-09, 1.0431e-08, 1.8045e-08,
      2.5394e-08, 3.1862e-09, -1.8043e-09, 3.4146e-09, -6.0286e-10, -4.6035e-10, -2.4574e-09, -3.9535e-10, -5.7421e-09,
      -2.2486e-09, -1.2091e-08, -8.1054e-09, -8.7096e-09, -7.0976e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.81353, 0.12608,
      0.20836, 0.058969, -0.0032757, -1.4651, -0.1737, 0.05324, -0.00010443, 1.0321, -0.012271, 0.0026558, 0.0094869,
      -0.00018577, -0.00016925, 0.069836, -0.00044891, -0.1638, 0.00040496, 0.16998, -0.00097101, 0.062009, 0.00034839,
      0.50532, -0.0018113, -0.79011, 0.0047134, -0.06766, -0.0007715, 0.00026814, 0.00021443, 0.031074, -0.00090106,
      0.009832, 4.0377e-05, 0.035854, 0.0001764, 0.0, 0.0]
    - [2.0148e-07, 4.7226e-07, 1.6658e-09, -5.2836e-10, 5.2954e-12, 7.0669e-11, 2.0959e-07, 2.7415e-08, -1.0535e-09,
      7.6207e-11, -2.7599e-10, -1.4388e-11, -6.4497e-09, 4.7198e-10, 8.6389e-10, 4.0273e-10, 4.9318e-11, -8.1598e-13,
      -4.1052e-10, 8.1776e-10, -4.4004e-10, -6.6037e-11, 2.4e-12, 0.0, 1.0902e-09, 6.3141e-10, 7.3325e-12, -5.1017e-13,
      0.0, 0.0, 4.4891e-10, -4.909e-11, 1.2807e-13, 0.0, 0.0, 0.0, 1.0517e-11, -2.6601e-13, 0.0, 0.0, 0.0, 0.0,
      -3.6755e-07, -8.4257e-07, -2.1099e-09, 2.0643e-09, -2.5182e-10, 6.7624e-11, -3.7957e-07, -1.1259e-08, 1.6302e-09,
      4.5337e-10, -1.214e-10, 2.2168e-11, 1.4542e-08, 1.7129e-08, -5.2875e-10, 2.0387e-11, -1.3926e-12, 0.0, 4.2721e-09,
      2.5969e-09, -5.4022e-11, -1.2946e-11, 0.0, 0.0, 1.6232e-09, -2.2002e-10, -7.6932e-12, 0.0, 0.0, 0.0, 7.9938e-11,
      -7.4212e-11, 0.0, 0.0, 0.0, 0.0, 7.2973e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5275e-07, 5.9768e-07, 2.1225e-09,
      -4.7169e-10, -1.1987e-10, 1.1113e-10, 2.6053e-07, 2.4952e-08, -3.662e-10, 2.8773e-10, -1.0851e-10, 0.0, -8.0071e-09,
      -9.7218e-10, -7.6717e-11, 2.3599e-11, 0.0, 0.0, -5.8799e-10, 2.1666e-09, 2.65e-10, 0.0, 0.0, 0.0, 9.4973e-10,
      -8.0225e-11, 0.0, 0.0, 0.0, 0.0, 5.6674e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3113e-07, -2.9385e-07, 6.0807e-10,
      7.1803e-10, 2.0962e-11, -1.3524e-07, -9.1698e-09, -1.0194e-09, 3.8259e-11, 0.0, 5.2722e-09, 8.5464e-09, -7.8267e-11,
      0.0, 0.0, 7.8137e-10, 5.1143e-10, 0.0, 0.0, 0.0, 5.6268e-10, 0.0, 0.0, 0.0, 0.0, 3.2422e-08, 5.8243e-08, 1.3399e-09,
      1.4483e-10, 1.9959e-08, -7.3497e-09, -4.9176e-10, 0.0, -1.6801e-09, 1.0569e-09, 0.0, 0.0, -6.1223e-10, 0.0,
      0.0, 0.0, 3.5144e-09, 1.6228e-08, 3.9413e-10, 6.1149e-09, -1.5366e-09, 0.0, -1.337e-09, 0.0, 0.0, 3.5471e-09,
      1.2012e-08, 3.4877e-09, -1.2103e-09, -1.3307e-09, -1.4985e-10, -2.4761e-09, -1.5667e-08, -1.4304e-09, 2.4062e-09,
      3.8807e-09, 3.4513e-10, -1.5816e-08, -2.8719e-08, -2.1489e-08, -1.1474e-09, -4.0322e-09, 1.236e-09, 1.0515e-08,
      2.0729e-08, 1.2686e-08, -6.6419e-10, -4.0994e-10, -1.1094e-09, 7.4467e-09, 4.022e-08, 1.7588e-08, 6.8429e-10,
      2.0097e-09, -3.7222e-09, 4.8979e-08, 1.5733e-07, 6.7239e-08, -3.0194e-09, 4.067e-10, -4.7782e-09, 4.1528e-08,
      1.3814e-07, 5.9645e-08, 7.0105e-09, 1.472e-09, -2.5596e-09, -5.394e-08, -1.6037e-07, -7.2053e-08, -5.5264e-09,
      5.1386e-10, 4.2008e-09, 4.9811e-08, 1.469e-07, 6.5467e-08, 8.6513e-09, -1.8579e-09, -2.7983e-09, -2.3985e-08,
      -9.7443e-08, -3.8833e-08, -3.976e-09, 2.8975e-09, 2.5697e-09, 1.5843e-08, 7.2305e-08, 2.8256e-08, 1.0128e-09,
      -2.3834e-09, -2.7691e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.35981, 0.035092, -0.027048, 0.034322, 0.002665,
      0.70637, -0.12839, 0.00083487, -0.00056584, -0.57905, -0.0011779, -0.00025974, 0.009417, -1.7974e-05, 0.00038118,
      -0.023871, -1.3224e-05, 0.13687, -0.0003205, -0.25833, 0.00054342, 0.074481, 1.4384e-05, -0.52706, -0.0013195,
      0.099669, 0.00025448, -0.31965, -0.00022539, 0.36926, -0.00018735, -0.32037, 0.00021958, 0.17914, -0.00010222,
      -0.17293, 0.0001682, 0.0, 0.0]
    - [8.5504e-09, 4.438e-08, -4.9839e-09, -8.5254e-09, 3.2333e-09, -2.2195e-09, 5.7293e-08, 1.5086e-07, 1.4648e-08,
      -1.1462e-08, 4.804e-09, -1.9928e-10, -9.0677e-09, 7.0254e-08, 4.6258e-09, -1.616e-09, -1.1863e-10, 1.1849e-11,
      6.6496e-09, 1.8755e-08, -8.7561e-10, 1.846e-10, -2.7478e-11, 0.0, -8.4794e-10, 2.0667e-09, 4.2285e-11, -5.4785e-12,
      0.0, 0.0, -2.0976e-10, -2.7697e-10, 2.9654e-12, 0.0, 0.0, 0.0, -1.7737e-11, 1.8334e-11, 0.0, 0.0, 0.0, 0.0,
      5.5801e-08, 1.5888e-07, 4.0299e-08, -1.936e-08, 3.6287e-09, -1.7332e-09, 2.3989e-08, 1.9264e-07, 2.2514e-08,
      -1.5438e-08, 2.7544e-09, -4.9261e-10, 5.9943e-08, 1.1682e-07, 5.4612e-09, -1.0525e-09, -1.9115e-11, 0.0, -5.7041e-09,
      3.7563e-08, -6.1198e-10, 3.9696e-10, 0.0, 0.0, 2.5877e-09, 3.0122e-09, 2.1112e-11, 0.0, 0.0, 0.0, -2.369e-10,
      -8.9047e-10, 0.0, 0.0, 0.0, 0.0, -1.7645e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.999e-08, 4.7705e-08, 1.4688e-09,
      -1.1212e-08, 4.4285e-09, -2.9829e-09, 6.5578e-08, 1.6041e-07, 1.3186e-08, -1.1032e-08, 3.806e-09, 0.0, -1.8099e-09,
      8.2119e-08, 6.0151e-09, -1.8336e-09, 0.0, 0.0, 1.0504e-08, 1.8204e-08, -1.0092e-09, 0.0, 0.0, 0.0, -6.86e-10,
      2.0975e-09, 0.0, 0.0, 0.0, 0.0, -2.5266e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.4907e-08, 6.1561e-08, 1.7436e-08,
      -6.0805e-09, 1.7479e-09, 9.4379e-09, 4.9968e-08, 6.5069e-09, -4.9652e-09, 0.0, 2.3564e-08, 4.0267e-08, 3.529e-09,
      0.0, 0.0, -2.3036e-09, 9.5267e-09, 0.0, 0.0, 0.0, 1.4826e-09, 0.0, 0.0, 0.0, 0.0, 9.1624e-09, 4.1715e-09,
      4.7425e-09, 1.2677e-10, 6.7226e-09, -8.3537e-10, 1.1639e-09, 0.0, 7.0429e-09, 1.115e-08, 0.0, 0.0, 4.4424e-09,
      0.0, 0.0, 0.0, 4.7459e-10, -4.9244e-10, -3.0e-11, 5.0917e-10, -3.0974e-09, 0.0, -3.3532e-10, 0.0, 0.0, -3.5598e-10,
      1.1571e-10, -1.3546e-09, -1.7029e-09, -1.0573e-09, 1.8125e-09, 5.4286e-09, 4.8487e-10, 1.0469e-08, 7.6474e-09,
      8.1491e-09, -6.7209e-10, -1.8467e-08, 4.2051e-10, -3.0571e-08, -1.0794e-08, -1.9422e-08, -6.3134e-10, 1.0779e-08,
      -1.2664e-09, 1.6508e-08, 1.7853e-09, 7.334e-09, -2.7155e-10, 5.4224e-09, 5.3088e-10, 9.8947e-09, -1.0915e-08,
      3.2743e-09, -5.803e-09, -2.002e-09, -1.0324e-08, -1.5623e-09, 4.288e-09, 8.2491e-09, 2.5086e-09, 2.2947e-09,
      9.1215e-09, 1.7105e-09, 4.3005e-09, 5.0284e-09, 9.3811e-10, -4.3872e-09, -1.758e-09, -5.0089e-09, -7.6574e-10,
      -5.8449e-09, 6.3222e-11, 5.9056e-10, 1.7556e-09, -1.0038e-09, 9.7986e-10, 4.1618e-09, 5.2165e-10, 5.7037e-10,
      1.8478e-09, 8.803e-10, -3.4232e-10, -1.3336e-09, -1.3036e-10, 1.0178e-09, -2.8973e-09, 1.9641e-09, -6.2265e-10,
      5.3915e-10, -5.0832e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1176, 0.030444, 0.10781, 0.017115, -0.0010515, -1.6647,
      0.8275, -0.00091556, 0.00024439, 1.217, 0.038141, -0.00072023, -0.062262, 0.00046921, -0.0026133, -0.14892,
      0.0011076, -0.22469, 0.00045373, 1.0895, -0.00089155, -0.27799, 0.00021973, 0.6902, -0.0023693, -2.2435, 0.00077332,
      0.15768, -0.001523, 0.0097224, 1.3837e-05, 0.039525, -0.000373, 0.050824, -4.9979e-05, 0.076828, 0.00073925,
      0.0, 0.0]
    - [8.6258e-08, -8.6049e-08, -4.0477e-09, -1.7073e-09, 1.1783e-10, 4.9576e-10, 1.0757e-07, 1.3414e-07, -4.3684e-09,
      4.2249e-10, -1.0839e-09, 5.7108e-11, -3.8533e-09, 1.5395e-08, 2.7229e-09, 1.3193e-09, -1.5416e-11, -5.4253e-12,
      -1.5e-08, -4.5954e-09, -4.4224e-10, -4.3788e-11, 1.7277e-12, 0.0, 7.8263e-09, -6.5799e-10, -1.7654e-11, 5.3645e-12,
      0.0, 0.0, 5.2659e-09, 4.4477e-11, 1.0759e-12, 0.0, 0.0, 0.0, 7.3561e-11, 4.173e-12, 0.0, 0.0, 0.0, 0.0, -2.312e-07,
      2.2568e-07, 2.9654e-08, 1.3768e-08, 4.7199e-10, 4.8159e-10, -3.6751e-07, -1.8243e-07, -2.1526e-08, -3.5278e-09,
      -1.3074e-09, 1.072e-10, -1.1928e-08, 8.5744e-08, 1.11e-08, 2.5405e-09, 1.0365e-11, 0.0, 4.3299e-08, 5.0998e-09,
      -9.8578e-10, -2.2002e-10, 0.0, 0.0, 1.6993e-08, -1.2334e-10, -8.4593e-11, 0.0, 0.0, 0.0, 3.3635e-10, -5.7277e-10,
      0.0, 0.0, 0.0, 0.0, 4.4909e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.274e-07, -1.0059e-07, 1.6209e-09, 5.1905e-10, 1.7118e-11,
      6.3812e-10, 1.376e-07, 1.16e-07, -1.0305e-08, -6.5631e-10, -1.1644e-09, 0.0, 5.4989e-09, 3.3682e-08, 4.7863e-09,
      1.7168e-09, 0.0, 0.0, -2.5019e-08, -7.9503e-09, -1.7536e-10, 0.0, 0.0, 0.0, 9.0508e-09, -9.2463e-10, 0.0,
      0.0, 0.0, 0.0, 5.6619e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -7.5295e-08, 7.7012e-08, 1.204e-08, 4.0597e-09, 4.1011e-10,
      -1.2677e-07, -7.1158e-08, -1.1467e-08, 6.8021e-10, 0.0, 2.9507e-10, 3.4989e-08, -2.5558e-09, 0.0, 0.0, 1.2862e-08,
      1.291e-08, 0.0, 0.0, 0.0, 3.9209e-09, 0.0, 0.0, 0.0, 0.0, 4.4365e-08, -1.6389e-08, 5.9954e-09, 1.8355e-09,
      3.5822e-08, -3.1433e-08, -3.9752e-09, 0.0, 1.0082e-08, 1.2023e-08, 0.0, 0.0, -9.5174e-09, 0.0, 0.0, 0.0, 5.8376e-09,
      -4.6372e-09, 8.7581e-10, 1.1496e-08, -2.2213e-09, 0.0, 4.6594e-09, 0.0, 0.0, 1.1494e-08, -2.7575e-09, 1.4517e-08,
      -2.0017e-09, 5.2938e-09, 5.7808e-10, -3.0316e-08, -1.3344e-09, -3.6023e-08, -3.7635e-10, -1.3918e-08, 2.1522e-09,
      2.5044e-08, 3.2909e-08, 1.5066e-08, 5.865e-09, 1.068e-08, -4.1106e-09, 9.3895e-09, -2.9168e-08, 2.7708e-08,
      1.1446e-09, 6.5396e-09, -2.2938e-12, -8.5004e-09, -3.1766e-09, -1.2154e-08, 1.5033e-08, -9.9009e-09, -2.4942e-09,
      -2.8911e-08, 1.8593e-09, -5.0865e-08, -4.8387e-08, -3.044e-08, -4.8608e-09, -6.4863e-09, 6.2654e-09, -1.482e-08,
      1.0865e-08, 6.5836e-09, 6.5993e-09, -3.8715e-09, 1.0887e-08, -5.5821e-09, -2.0015e-09, -6.9383e-09, -1.3294e-10,
      1.8948e-09, -2.6547e-09, 5.1726e-10, 5.3551e-09, 1.1706e-08, 2.0737e-09, 2.2588e-09, 2.2719e-09, 2.9722e-09,
      -1.0194e-09, -3.3118e-09, -6.3277e-10, 1.2644e-09, -7.5505e-09, 4.6743e-09, 9.2692e-11, 5.5434e-10, -1.6589e-09,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.66043, -0.10877, 0.030682, -0.025743, 0.0035619, -0.99234, 0.36735, -0.67707,
      0.0061263, -0.52909, 0.040672, -0.013132, -0.044859, 0.00080676, -0.00042352, 0.19906, 0.0011399, -0.9851,
      0.0013876, 1.6754, -0.0023698, -0.34478, 3.0557e-05, 0.64218, -0.0063995, -1.7255, 0.0022547, 0.28946, -0.00093268,
      -0.030842, 4.0227e-05, 0.05061, 0.00011951, -0.0095214, -4.2457e-05, 0.057009, 0.0004364, 0.0, 0.0]
    - [1.3608e-08, 3.9592e-09, -7.3669e-09, 2.6343e-09, -2.6746e-10, 4.1435e-10, 4.5709e-08, 2.7342e-08, -2.2843e-09,
      1.2993e-09, -9.5498e-10, -7.761e-11, -3.252e-08, -2.1359e-08, -1.3376e-09, 1.7011e-09, 4.7512e-10, 6.8667e-12,
      1.7407e-08, -8.081e-09, -5.0241e-09, -8.085e-10, 7.1925e-12, 0.0, -1.6819e-09, 2.7983e-09, 1.3323e-10, 3.0982e-12,
      0.0, 0.0, -1.9882e-09, 7.4678e-10, 1.0592e-11, 0.0, 0.0, 0.0, -1.1737e-10, -5.7091e-12, 0.0, 0.0, 0.0, 0.0,
      -1.7413e-08, -8.1066e-08, -6.6198e-09, 1.9845e-09, -1.1223e-09, 3.282e-10, -3.1648e-08, -1.381e-07, 5.8818e-10,
      5.4702e-09, -1.4457e-10, 8.0808e-11, 6.3431e-08, -8.2031e-08, -4.4437e-09, -5.2897e-10, 1.6798e-11, 0.0, -1.7464e-08,
      -2.2079e-08, -1.9826e-10, -6.4926e-11, 0.0, 0.0, 3.3551e-09, -2.2814e-09, 4.5795e-11, 0.0, 0.0, 0.0, 5.7364e-10,
      8.8552e-11, 0.0, 0.0, 0.0, 0.0, 1.1174e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.7603e-08, -1.003e-08, -3.9257e-09,
      1.9599e-09, -8.5465e-10, 5.5913e-10, 8.1253e-08, 1.0278e-08, 3.3184e-09, 1.2716e-09, -6.7861e-10, 0.0, -1.5617e-08,
      -2.8535e-08, 2.5629e-09, -6.0233e-10, 0.0, 0.0, 2.6542e-08, -1.2782e-08, 2.7198e-09, 0.0, 0.0, 0.0, -1.5703e-09,
      -5.7891e-09, 0.0, 0.0, 0.0, 0.0, -6.0543e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.4197e-09, -1.9827e-08, 1.4817e-09,
      9.7802e-10, -2.1499e-10, 6.3964e-09, -7.2431e-08, -8.3703e-10, -5.2516e-10, 0.0, 3.7856e-08, -2.0843e-08,
      2.7256e-09, 0.0, 0.0, -6.7644e-09, -1.3492e-08, 0.0, 0.0, 0.0, 1.9091e-09, 0.0, 0.0, 0.0, 0.0, 2.4216e-08,
      -1.5985e-08, 3.122e-09, 6.4409e-10, 3.0487e-08, -2.7215e-08, -1.6639e-09, 0.0, 1.6855e-08, -8.007e-09, 0.0,
      0.0, 8.4892e-09, 0.0, 0.0, 0.0, 2.4276e-09, -1.5713e-09, 8.4208e-10, 5.4172e-09, -2.9911e-09, 0.0, 2.3554e-09,
      0.0, 0.0, 3.9965e-09, -1.4868e-10, 5.4675e-09, -2.5558e-09, 3.6988e-09, -5.5477e-10, -7.8462e-09, -6.4863e-09,
      -6.7089e-09, 2.2275e-11, -8.7545e-09, -1.4932e-09, 3.4839e-10, 2.2282e-08, -1.4365e-08, 1.2707e-08, 1.66e-08,
      4.8934e-09, 5.5183e-09, -9.1863e-09, 1.5227e-08, -9.2428e-09, -1.3803e-08, -2.6187e-09, 1.5151e-08, -5.8289e-09,
      3.5209e-08, -1.4045e-08, 2.3851e-08, 3.5246e-09, -1.094e-09, -3.7843e-08, 6.8858e-09, 2.2808e-08, 3.0252e-08,
      7.8971e-09, 2.3139e-09, 9.7867e-09, -5.4282e-09, -4.2203e-09, 1.1549e-08, -3.3935e-09, -6.3091e-09, 1.041e-09,
      -7.1849e-09, -1.8151e-09, -8.626e-09, -1.1308e-10, -7.1437e-10, 2.9619e-09, -3.8237e-09, 2.3501e-09, 3.5728e-09,
      -1.3358e-09, 2.1027e-09, 8.7851e-09, -4.9672e-10, -1.5961e-09, -2.6484e-09, -1.302e-10, 1.5204e-09, -1.0553e-08,
      6.9542e-09, 1.5519e-09, 2.1327e-09, 1.4328e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.7306, 0.99487, 0.86213, 0.79185,
      0.022535, -1.7325, 1.9243, 0.51924, -0.0082556, 2.134, 0.099705, 0.0060206, -0.2129, 0.0016998, -0.0087399,
      -1.0587, 0.0043381, 1.1991, 0.00062577, 0.2975, -0.0056853, 0.10806, 0.0012167, 0.056698, 0.010749, -4.9422,
      0.0023564, 0.10731, -0.0058768, 0.091654, 0.00018764, 0.1016, -0.000606, 0.13314, 6.7571e-05, 0.14842, 0.001355,
      0.0, 0.0]
    - [-4.3068e-08, 4.4871e-08, 1.0909e-08, 2.1776e-09, 1.2534e-09, -2.7931e-10, -9.6411e-08, -1.1106e-07, -1.1448e-08,
      -2.4797e-09, 7.6619e-10, -9.1264e-11, 1.8409e-08, 2.5051e-08, -3.4433e-09, 2.011e-09, 4.1856e-10, 1.5169e-11,
      -1.3535e-08, 8.7564e-09, -7.2429e-09, -9.3232e-10, -5.7808e-12, 0.0, 2.3766e-09, 8.6636e-09, 2.4458e-10, 6.439e-12,
      0.0, 0.0, -4.6614e-10, 9.948e-10, 1.4355e-11, 0.0, 0.0, 0.0, -1.1393e-10, 3.1698e-12, 0.0, 0.0, 0.0, 0.0,
      6.1807e-08, 4.9518e-09, -1.2086e-08, -3.168e-09, 6.9904e-10, -2.2793e-10, 1.3136e-07, 2.8686e-07, 6.3672e-09,
      -1.7995e-09, -6.2072e-11, -8.6705e-11, -1.7359e-08, 3.6287e-08, 5.5396e-09, 1.6135e-09, -4.2118e-11, 0.0,
      3.2421e-08, 2.2243e-09, -1.7384e-09, 1.3979e-11, 0.0, 0.0, 5.7804e-09, 1.6657e-09, 3.5739e-11, 0.0, 0.0, 0.0,
      3.3568e-10, -5.7496e-10, 0.0, 0.0, 0.0, 0.0, 2.4886e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.6602e-08, 8.1181e-08,
      1.2884e-08, -6.2569e-10, 1.2325e-09, -4.1088e-10, -1.3014e-07, -8.2362e-08, -8.7823e-09, -2.9958e-09, 5.229e-10,
      0.0, 7.7771e-09, 3.9652e-08, 4.0126e-09, -5.1451e-10, 0.0, 0.0, -1.7832e-08, 7.1414e-10, 2.3229e-09, 0.0,
      0.0, 0.0, 3.1238e-09, -1.5173e-09, 0.0, 0.0, 0.0, 0.0, 1.4464e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.5399e-08, 1.3418e-08,
      -7.4797e-09, -1.2553e-09, 2.6858e-10, 3.26e-08, 1.2295e-07, -1.6154e-09, -1.5296e-09, 0.0, -1.2185e-08, 2.5267e-08,
      5.3378e-10, 0.0, 0.0, 7.4017e-09, 6.5207e-09, 0.0, 0.0, 0.0, 4.3039e-10, 0.0, 0.0, 0.0, 0.0, -2.7064e-08,
      3.2192e-08, -4.9042e-09, -8.655e-10, -2.9496e-08, 5.0263e-08, 1.7017e-09, 0.0, -1.4118e-08, 3.8237e-09, 0.0,
      0.0, -3.1881e-09, 0.0, 0.0, 0.0, -2.6327e-09, 5.5717e-09, -7.9963e-10, -6.3052e-09, 5.0932e-09, 0.0, -3.4954e-09,
      0.0, 0.0, -2.821e-09, 6.1328e-09, -4.8699e-09, 5.0027e-09, -2.372e-09, -1.9598e-10, -1.2802e-10, -9.4197e-09,
      2.7388e-10, -4.7725e-09, 2.4512e-11, 3.2376e-09, 2.495e-08, -8.3017e-09, 4.2929e-08, -2.8584e-09, 1.7194e-08,
      -5.3404e-09, -2.2812e-08, 1.3366e-08, -4.0411e-08, -1.1722e-09, -1.4659e-08, 7.9334e-10, -4.6021e-09, 7.6199e-09,
      -1.3412e-08, 3.8784e-09, 4.3637e-10, -3.0865e-09, 1.5096e-08, 1.3993e-08, 2.6987e-08, 3.0393e-08, 9.086e-09,
      1.8413e-09, -1.5567e-09, -1.3439e-08, 4.5479e-09, -3.5242e-09, -1.0846e-08, 8.0415e-10, 8.8912e-09, 6.8442e-10,
      1.3553e-08, 3.1926e-09, 1.1843e-08, 5.7085e-10, -1.6376e-09, -2.8779e-09, -1.5992e-09, -8.1411e-09, -1.1471e-08,
      -8.938e-10, -2.4027e-09, -1.104e-08, -5.2973e-09, 1.653e-09, 6.3921e-09, 1.232e-09, -1.6867e-09, 1.3464e-08,
      -2.644e-09, -2.8493e-10, -4.5099e-09, -1.2566e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.66481, 1.006, 0.98701,
      1.054, 0.032157, 1.2325, 0.087176, -0.16239, 0.0030921, -1.0753, 0.008074, -0.0042398, 0.16818, -0.00010806,
      0.0065402, 0.81104, -0.00083857, -0.90539, 0.00071659, -0.23667, 0.0017243, -0.061562, 0.00036449, 0.16962,
      -0.021548, 3.3852, -0.0012968, -0.00055186, 0.00088281, -0.094416, 7.5621e-05, -0.05431, 0.00054446, -0.075194,
      9.4999e-05, -0.12804, -0.00010995, 0.0, 0.0]
    - [6.4826e-08, 2.2355e-08, 7.4251e-09, 1.0354e-09, 2.9131e-10, -2.8905e-10, 1.3865e-08, -6.7336e-08, 2.4343e-09,
      -2.9193e-10, 5.2079e-10, 2.8023e-11, -1.3154e-08, 3.0889e-08, -1.4858e-09, -7.8255e-10, -2.4385e-10, 3.6598e-12,
      4.4729e-09, 1.3042e-08, 1.8412e-09, 3.8312e-10, -7.722e-12, 0.0, -1.8299e-09, -9.5238e-10, -6.948e-11, -1.6276e-12,
      0.0, 0.0, 8.8863e-10, -3.9484e-10, -3.0714e-12, 0.0, 0.0, 0.0, 5.3597e-11, -1.7514e-12, 0.0, 0.0, 0.0, 0.0,
      -9.9982e-08, 9.2437e-08, 8.3257e-10, -5.7358e-09, -8.3884e-11, -2.4225e-10, -2.6389e-08, 2.7429e-07, 2.612e-09,
      -1.9203e-09, 8.7206e-11, -3.6251e-11, 4.8543e-08, 9.4191e-08, -6.1347e-10, 3.5663e-10, -5.5474e-11, 0.0, 1.3001e-08,
      2.749e-08, -2.0458e-10, 1.1045e-10, 0.0, 0.0, 6.7768e-09, 3.4384e-09, -3.5068e-11, 0.0, 0.0, 0.0, -2.823e-10,
      -1.4472e-10, 0.0, 0.0, 0.0, 0.0, -1.0695e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1254e-07, 3.4411e-08, 5.1971e-09,
      1.1993e-09, 5.724e-10, -3.6137e-10, 8.0601e-08, -3.94e-08, 1.356e-09, 5.8332e-13, 3.6445e-10, 0.0, 4.0065e-09,
      3.4826e-08, -3.2132e-09, 1.8266e-10, 0.0, 0.0, 8.3343e-09, 1.5549e-08, -1.529e-09, 0.0, 0.0, 0.0, -1.9675e-09,
      2.5963e-09, 0.0, 0.0, 0.0, 0.0, 2.7096e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1899e-08, 2.3009e-08, -3.2424e-09,
      -2.4315e-09, -1.3763e-10, 3.0441e-08, 1.2736e-07, 4.8563e-09, 3.7254e-10, 0.0, 3.8549e-08, 2.631e-08, -6.7203e-10,
      0.0, 0.0, 6.6915e-09, 1.0334e-08, 0.0, 0.0, 0.0, 2.707e-09, 0.0, 0.0, 0.0, 0.0, 5.0622e-08, 1.2997e-08, -2.5561e-09,
      -3.7576e-10, 7.3536e-08, 3.7634e-08, 7.5527e-10, 0.0, 1.3819e-08, 4.9677e-09, 0.0, 0.0, 4.1588e-09, 0.0, 0.0,
      0.0, 6.1651e-09, 2.22e-09, -5.6915e-10, 1.4449e-08, 1.7862e-09, 0.0, 3.2728e-09, 0.0, 0.0, 1.3993e-08, 5.1194e-09,
      2.1495e-08, 4.8482e-09, 8.3712e-09, -1.2942e-09, -4.2647e-08, -1.8226e-08, -5.645e-08, -1.1547e-08, -3.2381e-08,
      7.0774e-09, 6.134e-08, 3.598e-08, 6.2177e-08, 2.771e-08, 7.515e-08, -9.2555e-09, -1.7052e-08, -1.5873e-08,
      -9.4881e-09, -2.3338e-08, -4.4292e-08, -1.0935e-09, 1.2045e-08, -3.0515e-09, 3.1538e-08, 1.1263e-08, 3.4341e-08,
      4.3533e-09, 5.0347e-09, -1.5589e-08, 1.6889e-08, 4.3154e-08, 3.4479e-08, 1.1053e-08, -8.2881e-09, -4.3786e-09,
      -5.9615e-09, -1.3674e-09, -1.3927e-09, 2.1784e-09, 3.0924e-09, 1.8462e-08, -3.105e-09, 5.1016e-09, 7.4312e-09,
      3.289e-10, -2.9822e-09, 8.1365e-09, -7.8727e-09, -6.6974e-09, -1.2571e-08, -1.9343e-09, -7.8878e-09, -3.759e-08,
      -1.1703e-08, 1.6992e-09, 6.1296e-09, 1.4706e-09, 9.5503e-09, 2.3633e-08, 1.8838e-08, -2.6869e-09, -3.3914e-09,
      -1.6257e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.16121, -0.30946, -0.33111, -0.33817, -0.0050487, -0.29549, -1.2756,
      -0.20441, 0.0022894, -0.049261, -0.054973, -0.0024241, -0.046082, -0.00080003, -0.0017951, -0.3456, -0.0020814,
      0.7026, -0.00061962, -0.77072, 0.0021781, 0.31026, 0.00099489, -0.3317, -0.01997, -0.50483, -0.0016322, -0.056779,
      0.0045857, -0.0090673, -0.00011372, -0.0022246, 0.00048167, 0.079239, -0.00011282, -0.021058, -0.00079193,
      0.0, 0.0]
    - [-6.5624e-08, -2.9068e-07, -3.3761e-09, -6.0885e-10, -1.4324e-10, -5.3868e-12, -7.1894e-08, 4.1104e-08, 3.0015e-09,
      3.2809e-10, 9.374e-13, -7.1888e-12, 1.6511e-08, -6.7447e-09, -3.9201e-10, -1.2927e-10, 3.2245e-11, 9.8203e-13,
      1.9226e-09, -4.5757e-10, -2.8387e-10, -6.7446e-11, 5.0538e-13, 0.0, -9.2524e-10, 3.4743e-10, 2.1722e-11, -4.1648e-13,
      0.0, 0.0, -8.5614e-10, 7.8007e-11, 9.7458e-13, 0.0, 0.0, 0.0, -2.6569e-11, -4.0043e-13, 0.0, 0.0, 0.0, 0.0,
      1.1834e-07, 4.7152e-07, 8.1332e-10, 2.0856e-10, -6.8835e-11, 3.5807e-11, 1.4207e-07, -1.0074e-07, -1.6935e-09,
      -2.9257e-11, 5.9604e-11, 1.0235e-12, -2.9736e-08, -2.3166e-08, -6.9304e-10, -2.3782e-10, 4.357e-12, 0.0, -3.3569e-09,
      -5.7705e-09, 1.1534e-10, 1.5775e-11, 0.0, 0.0, -1.9069e-09, -3.87e-10, 1.6163e-11, 0.0, 0.0, 0.0, 1.9736e-12,
      8.9376e-11, 0.0, 0.0, 0.0, 0.0, -6.984e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -6.7184e-08, -3.1776e-07, -2.758e-09,
      -5.2433e-10, -2.2063e-10, -1.5384e-11, -6.8955e-08, 3.603e-08, 4.2331e-09, 3.5482e-10, 3.7485e-11, 0.0, 1.9746e-08,
      -9.9448e-09, -2.2195e-10, -2.211e-10, 0.0, 0.0, 2.4629e-09, -8.1821e-10, 2.1952e-10, 0.0, 0.0, 0.0, -1.0281e-09,
      -1.7175e-10, 0.0, 0.0, 0.0, 0.0, -8.0106e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8903e-08, 1.0936e-07, 9.3923e-10,
      -8.7349e-11, -9.9391e-13, 2.8599e-08, -4.0151e-08, 9.503e-10, 2.1729e-10, 0.0, -1.0348e-08, -1.078e-08, 2.3219e-10,
      0.0, 0.0, -1.2068e-10, -2.842e-09, 0.0, 0.0, 0.0, -5.8775e-10, 0.0, 0.0, 0.0, 0.0, 6.1803e-09, -7.3695e-09,
      1.3491e-09, 2.9024e-10, 1.2154e-08, -9.2635e-09, -4.526e-10, 0.0, 7.4872e-09, -2.2348e-09, 0.0, 0.0, 8.3539e-12,
      0.0, 0.0, 0.0, -4.1932e-10, -8.5745e-09, 2.1761e-10, 5.0501e-12, 8.7906e-10, 0.0, 4.2498e-09, 0.0, 0.0, -1.0727e-09,
      -1.0115e-08, -4.3814e-10, -2.0359e-10, 3.1569e-09, 3.6028e-10, 3.5733e-09, 2.2312e-08, 3.5621e-09, -5.6129e-10,
      -4.7166e-09, -1.7432e-09, -2.0427e-09, 1.0932e-08, -5.7976e-09, -2.4075e-09, -1.0913e-08, 6.0781e-10, -2.0365e-09,
      -3.5773e-08, 1.7739e-09, 6.183e-09, 1.7189e-08, 2.1319e-09, -1.1187e-08, -3.4734e-08, -1.9942e-08, -9.993e-09,
      -1.1222e-08, 1.5177e-09, -2.3108e-08, -5.3436e-08, -3.7007e-08, -1.7175e-08, -1.6164e-08, -3.6597e-09, -1.4409e-08,
      -3.6589e-08, -2.2802e-08, -4.1479e-09, -2.741e-09, 3.7661e-10, 3.6602e-08, 1.2414e-07, 4.9952e-08, 4.0286e-09,
      -6.562e-09, -2.9972e-09, 3.5906e-09, 2.1554e-08, 7.2764e-09, 2.2915e-09, 1.8111e-09, -6.4677e-10, -6.0797e-08,
      -2.0711e-07, -8.3784e-08, -8.6189e-09, 5.374e-09, 5.112e-09, 4.0579e-08, 1.2985e-07, 5.5276e-08, 6.5551e-09,
      -1.6352e-09, -2.8044e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.32755, 0.099368, 0.066056, 0.063849, 0.00078005,
      -0.43487, 0.18826, 0.12563, -0.0011322, 0.35146, -0.011156, 0.0027624, 0.0043483, -0.00028633, 7.9229e-05,
      0.086082, -0.00060369, -0.24699, 0.00064172, 0.36293, -0.00045248, -0.11541, -0.00039003, 0.24053, 0.005999,
      0.34282, 0.00061076, 0.018742, 0.00030388, -0.27828, 0.00023095, -0.041215, -0.00026153, 0.41114, -0.00024056,
      -0.23301, -0.00010799, 0.0, 0.0]
    - [-9.7509e-08, -4.4438e-08, 1.3482e-08, 4.6991e-10, 4.5006e-10, 9.8017e-11, -1.2289e-07, -8.8426e-08, -9.5613e-09,
      -1.0362e-09, -1.5141e-10, -2.6901e-14, 3.5211e-09, 1.8779e-08, 2.5423e-09, 6.3637e-10, -4.758e-12, -5.4316e-12,
      -9.1291e-09, -4.3389e-09, 6.196e-11, 4.7523e-11, 1.5356e-12, 0.0, 3.4424e-09, 9.403e-11, -4.5548e-11, 1.8667e-12,
      0.0, 0.0, 1.0965e-09, -8.7056e-11, -1.6403e-12, 0.0, 0.0, 0.0, 4.5536e-11, 1.2304e-11, 0.0, 0.0, 0.0, 0.0,
      1.8831e-07, 1.4101e-07, -8.8883e-09, 2.5513e-09, 2.8069e-10, -5.8555e-11, 1.9097e-07, 1.7903e-07, 6.1908e-09,
      8.1253e-11, -2.348e-10, -7.4731e-12, -3.3562e-09, 2.4308e-08, 3.752e-09, 7.1795e-10, 2.8671e-11, 0.0, 3.0149e-09,
      1.0738e-08, -2.2426e-10, -9.4799e-11, 0.0, 0.0, -2.3593e-09, -3.9923e-10, -5.5573e-11, 0.0, 0.0, 0.0, 2.2263e-10,
      -1.3744e-10, 0.0, 0.0, 0.0, 0.0, 1.1913e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.5069e-07, -3.8504e-08, 1.2217e-08,
      5.4494e-10, 5.2667e-10, 1.492e-10, -1.8811e-07, -7.0961e-08, -1.3525e-08, -1.244e-09, -1.1813e-10, 0.0, -1.6018e-08,
      3.1783e-08, 1.9617e-09, 4.5048e-10, 0.0, 0.0, -1.4013e-08, -3.1451e-09, 3.2381e-11, 0.0, 0.0, 0.0, 3.5409e-09,
      2.4537e-10, 0.0, 0.0, 0.0, 0.0, 1.105e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 5.5829e-08, 5.0503e-08, -3.4515e-09, 1.3058e-09,
      2.1021e-10, 3.7893e-08, 7.3814e-08, -7.0539e-09, -7.2625e-10, 0.0, -1.0362e-08, 2.8113e-08, -4.6813e-10, 0.0,
      0.0, -4.3049e-09, 7.8101e-09, 0.0, 0.0, 0.0, -1.611e-09, 0.0, 0.0, 0.0, 0.0, -5.6308e-08, 1.1067e-08, -3.8526e-09,
      -2.928e-10, -6.2346e-08, 2.8371e-08, 3.939e-10, 0.0, -2.3168e-08, 9.0214e-09, 0.0, 0.0, -3.7065e-09, 0.0,
      0.0, 0.0, -6.473e-09, -8.0552e-10, -7.6649e-10, -1.2957e-08, 2.1995e-09, 0.0, -7.7445e-09, 0.0, 0.0, -1.1415e-08,
      -4.1174e-09, -1.3801e-08, 2.3341e-09, -7.5647e-09, 1.2703e-09, 2.6501e-08, 2.2624e-08, 2.2306e-08, -7.5746e-10,
      1.6279e-08, -1.2583e-09, -1.4787e-08, -5.539e-08, 2.1647e-08, -5.8794e-09, -8.9885e-09, 1.3704e-09, -9.582e-09,
      2.8753e-08, -3.672e-08, 1.0471e-09, -3.7944e-09, -1.3894e-09, -1.0831e-08, -7.9229e-09, -2.2043e-08, 4.1111e-08,
      -1.1679e-08, -1.6846e-09, -1.7205e-08, -3.5919e-08, -2.2667e-08, -1.7332e-08, -9.0354e-09, 3.4346e-09, 6.8815e-09,
      -1.4984e-09, 1.1988e-08, 4.5926e-09, -8.2919e-09, -5.6506e-10, 1.5837e-08, 1.7029e-08, 2.3617e-08, 3.3313e-09,
      1.3111e-08, 2.8056e-10, -8.9678e-10, -1.9196e-09, 4.1644e-09, -4.8642e-09, -1.0396e-08, -8.7253e-10, -7.5532e-09,
      -2.9161e-08, -8.3146e-09, 2.35e-09, 1.0639e-08, 2.4908e-09, -1.2386e-09, 2.1465e-08, -8.0809e-09, -2.1556e-09,
      -1.0057e-08, -2.2255e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.67498, -0.17419, -0.14286, -0.038964, -0.0031203,
      1.5691, -0.69161, -0.33561, 0.0036963, -1.2029, 0.052613, -0.0074681, -0.13582, 0.0016279, -0.0044743, -0.83526,
      0.0035064, 1.5589, -0.0025047, -1.9158, 0.00092813, 1.3144, -0.0010593, -1.5866, -0.0055051, -5.8071, 0.0025886,
      1.4572, -0.002023, 0.13499, -0.00028771, 0.10563, 0.00081805, 0.065713, -0.00023185, -0.12493, 0.0010505,
      0.0, 0.0]
    - [1.9159e-07, 6.7966e-08, -4.8086e-09, 1.2151e-09, 9.6854e-11, -2.1065e-10, 2.1822e-07, 1.7292e-08, -1.0246e-09,
      2.3328e-10, 4.4588e-10, -7.2024e-12, 9.289e-08, 1.9493e-08, -3.9756e-09, 1.3957e-10, 5.6728e-11, 1.1108e-11,
      -2.1227e-08, 1.6447e-08, -1.7694e-09, -1.9125e-10, -4.6835e-12, 0.0, 5.4012e-11, 6.745e-09, 1.1838e-10, 1.4452e-12,
      0.0, 0.0, -1.7392e-09, 2.737e-10, 3.3488e-12, 0.0, 0.0, 0.0, -7.9932e-11, -5.7698e-12, 0.0, 0.0, 0.0, 0.0,
      -3.0365e-07, -9.7827e-08, 1.1251e-08, -3.0402e-09, 1.6511e-10, -9.3071e-11, -3.4377e-07, -3.2718e-08, 6.6443e-10,
      -1.0686e-10, 9.1388e-11, -2.6548e-12, -1.3045e-07, 2.0743e-08, -1.6334e-09, 1.9528e-10, -1.0043e-10, 0.0,
      5.1919e-08, 1.1933e-08, -6.4139e-10, 1.0469e-10, 0.0, 0.0, -4.182e-09, 2.6662e-09, 3.4193e-11, 0.0, 0.0, 0.0,
      -3.7189e-10, -5.5462e-11, 0.0, 0.0, 0.0, 0.0, -2.8206e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.4378e-07, 6.5286e-08,
      -4.6955e-09, 6.6889e-11, 1.7121e-10, -2.9883e-10, 2.8136e-07, 2.4666e-08, 1.3971e-09, 5.643e-10, 3.1439e-10,
      0.0, 1.0495e-07, 1.4939e-08, -2.4115e-09, -2.8791e-10, 0.0, 0.0, -2.8041e-08, 1.519e-08, 9.7753e-11, 0.0,
      0.0, 0.0, -6.8338e-11, 5.1886e-09, 0.0, 0.0, 0.0, 0.0, -1.433e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1562e-07, -3.4103e-08,
      1.6115e-09, -9.6587e-10, -9.6523e-11, -1.161e-07, -8.4071e-09, 4.1382e-09, 1.7395e-10, 0.0, -5.0143e-08, -7.9433e-10,
      -1.8698e-10, 0.0, 0.0, 1.9755e-08, 3.4635e-09, 0.0, 0.0, 0.0, -1.6796e-09, 0.0, 0.0, 0.0, 0.0, 5.9309e-08,
      -7.4048e-09, -1.8128e-09, -5.9924e-10, 7.7312e-08, 1.5989e-08, 1.6188e-09, 0.0, 2.2444e-08, -7.3487e-09, 0.0,
      0.0, -7.2922e-09, 0.0, 0.0, 0.0, 7.8519e-09, -2.3787e-10, -8.4434e-10, 2.0447e-08, 8.1948e-09, 0.0, 1.5674e-08,
      0.0, 0.0, 1.445e-08, -1.643e-09, 2.7205e-08, 5.5311e-09, 1.3508e-08, -1.561e-09, -3.4846e-08, 7.108e-09, -6.6588e-08,
      -1.2023e-08, -3.013e-08, 4.719e-09, 1.5357e-08, -2.0814e-08, 3.4426e-08, -2.4333e-09, -3.7566e-09, -7.8801e-09,
      2.5855e-08, 1.461e-08, 4.1788e-08, 1.9716e-08, 4.3111e-08, 4.7949e-09, -3.3018e-08, -2.1232e-09, -4.5467e-08,
      -2.2791e-08, -4.6642e-08, -1.5868e-09, -3.9212e-08, -1.6327e-09, -6.2253e-08, -5.2072e-08, -6.1873e-08, -2.3898e-08,
      -1.6357e-08, 1.0629e-09, -1.7667e-08, -5.4627e-09, -2.6482e-08, 5.7676e-09, -6.6123e-09, -1.5781e-08, -1.481e-08,
      3.8721e-09, 1.6205e-09, 1.2922e-09, 2.8764e-09, 1.3149e-09, 1.4025e-09, 2.031e-09, 1.9421e-09, 2.2661e-09,
      7.9498e-09, 2.4485e-08, 7.7476e-09, -2.4872e-09, -7.4196e-09, -2.1034e-09, -1.6083e-09, -1.6453e-08, 5.9243e-09,
      2.1421e-09, 1.247e-08, 1.5451e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.89711, 0.34356, 0.21397, 0.26881, 0.016179,
      -0.78497, -1.0747, 0.095721, -0.00056461, 0.78233, -0.056433, 0.0029795, -0.16278, -0.00059735, -0.0072256,
      -1.2219, -0.0011974, 2.0399, -0.0017437, -0.72795, 0.0040615, -0.41932, -0.0017283, -0.040657, -0.012604,
      -0.37711, 0.0030329, -0.16327, 0.0057732, 0.04722, 5.7136e-05, 0.049099, -9.1784e-05, 0.0061717, 0.00037685,
      0.09838, -0.0017056, 0.0, 0.0]
    - [-3.7608e-08, 5.3222e-08, 6.9792e-09, 2.4482e-09, 3.4495e-10, 4.6657e-11, -3.0064e-08, -1.3663e-07, -1.2541e-08,
      -1.4695e-09, -7.9913e-11, -2.9341e-11, -3.8943e-08, 1.1918e-08, 3.2207e-09, 2.212e-10, 5.1877e-11, -8.7689e-12,
      4.2272e-09, -1.6025e-08, 5.047e-10, 3.483e-11, 6.0089e-12, 0.0, 3.889e-10, -3.8906e-09, -6.3728e-11, -1.2609e-12,
      0.0, 0.0, -2.2746e-10, -1.4991e-10, -1.0328e-12, 0.0, 0.0, 0.0, 2.7717e-11, 1.9176e-11, 0.0, 0.0, 0.0, 0.0,
      7.3655e-08, -7.1119e-08, -1.6276e-08, -3.0021e-09, 9.5568e-12, -5.6643e-11, 5.5983e-08, 2.6106e-07, 1.2118e-08,
      2.0309e-09, 2.461e-10, -2.6066e-11, 7.6285e-08, -3.414e-08, -9.9064e-10, -5.8e-10, 8.4016e-11, 0.0, -1.3886e-08,
      1.2955e-09, 5.2208e-10, -9.0344e-11, 0.0, 0.0, -2.1699e-09, -2.1469e-09, -9.4131e-12, 0.0, 0.0, 0.0, 2.7368e-10,
      -7.9624e-12, 0.0, 0.0, 0.0, 0.0, 5.1805e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -4.4428e-08, 6.1599e-08, 6.8321e-09,
      2.4953e-09, 3.0365e-10, 1.1106e-10, -3.0072e-08, -1.6562e-07, -1.27e-08, -1.6761e-09, 6.7961e-11, 0.0, -4.8464e-08,
      5.3313e-09, 1.9973e-09, -2.3096e-11, 0.0, 0.0, 1.0432e-08, -1.5383e-08, 3.8432e-10, 0.0, 0.0, 0.0, 4.1773e-10,
      -3.9951e-09, 0.0, 0.0, 0.0, 0.0, -3.3002e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.4592e-08, -7.2127e-09, -2.929e-09,
      -1.7533e-10, 1.1455e-10, 2.2165e-08, 7.0184e-08, -2.588e-09, -1.5516e-09, 0.0, 3.5247e-08, 1.0345e-08, 1.7668e-09,
      0.0, 0.0, -7.8815e-09, -2.8815e-09, 0.0, 0.0, 0.0, 7.4466e-12, 0.0, 0.0, 0.0, 0.0, -3.8674e-09, -2.8087e-09,
      -2.3862e-09, -8.2426e-10, 1.1375e-08, 6.0443e-09, 1.4081e-09, 0.0, -1.5158e-09, -8.9395e-09, 0.0, 0.0, 7.23e-09,
      0.0, 0.0, 0.0, -5.619e-10, 2.9978e-10, -4.3912e-10, 1.184e-09, -4.9277e-09, 0.0, -2.8176e-09, 0.0, 0.0, -1.1196e-09,
      2.1087e-09, -7.4093e-10, -4.6077e-10, -4.467e-10, -1.0093e-09, 4.0159e-09, -1.1476e-08, 1.1497e-08, 1.6435e-10,
      -7.036e-11, 5.7147e-10, -8.2837e-09, 3.0845e-08, -4.246e-08, 4.4562e-09, 2.3131e-09, 4.3641e-09, 4.946e-09,
      -1.8633e-08, 2.879e-08, 4.8858e-10, 3.3159e-09, -2.0617e-09, 2.9414e-09, 6.1589e-09, 1.4565e-08, 3.0238e-09,
      -1.3179e-08, 1.0312e-08, -9.3537e-09, 2.5815e-08, -3.205e-08, -8.3646e-08, -3.431e-08, -3.391e-08, -1.3519e-08,
      -6.4591e-09, -4.4164e-09, -4.623e-09, -4.1243e-08, -9.4837e-10, 9.4912e-09, -5.5877e-10, 1.2871e-09, 2.8404e-08,
      3.4227e-08, 8.4166e-09, -1.2705e-08, 3.3815e-09, -1.7645e-08, -2.1379e-08, -4.5325e-08, -6.0689e-09, 1.134e-08,
      -1.0669e-09, 2.0875e-08, 1.9644e-08, 4.683e-08, 7.934e-09, -6.7541e-09, -4.7925e-10, -9.4342e-09, -1.9205e-08,
      -3.1339e-08, -7.327e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4019, 0.021441, -0.039407, -0.055537, -0.0088687,
      -1.9728, 0.76689, -0.010504, 0.00062057, 1.6251, 0.13208, -0.0037627, -0.044012, 0.0026371, -0.0031191, -0.41844,
      0.0052087, 0.52119, 0.0005167, 0.75052, -0.0050758, -0.9977, 0.00087313, 1.1015, -0.001741, 1.1895, 0.0023934,
      -0.30789, -0.0059355, -0.086955, -0.0010674, 0.030704, 0.0012024, 0.063913, -0.0010098, 0.040125, 0.0032177,
      0.0, 0.0]
    - [8.9882e-08, 7.3745e-08, -1.1187e-09, 3.0111e-09, -2.5195e-10, -1.8916e-10, 5.1956e-08, -2.6301e-08, -9.2895e-09,
      -4.8551e-10, 2.665e-10, -2.2879e-11, 2.2262e-08, 1.9545e-08, -2.9619e-09, -2.4525e-10, 5.9645e-11, 3.8576e-12,
      -8.2397e-09, 3.6746e-09, 8.7596e-11, -4.5274e-11, -1.9523e-13, 0.0, 7.1951e-11, 3.643e-10, 3.7329e-11, -3.2839e-12,
      0.0, 0.0, 3.541e-10, -2.3881e-11, 5.3838e-13, 0.0, 0.0, 0.0, -1.4799e-11, -1.5515e-11, 0.0, 0.0, 0.0, 0.0,
      -1.8287e-07, -1.5666e-07, -1.2712e-08, -6.71e-09, 2.139e-10, -1.4426e-10, -1.074e-07, 2.4641e-08, 5.9675e-09,
      3.9209e-09, 6.8855e-10, -1.2697e-11, -3.6457e-08, -3.6761e-08, -9.4226e-09, -1.573e-09, -2.9537e-11, 0.0,
      2.6961e-08, 5.1936e-09, 6.4136e-10, 8.9677e-11, 0.0, 0.0, 1.8625e-09, 1.6348e-10, 6.2532e-11, 0.0, 0.0, 0.0,
      -3.4164e-10, -6.3468e-11, 0.0, 0.0, 0.0, 0.0, -1.4051e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1739e-07, 7.4836e-08,
      -1.3379e-09, 1.6297e-09, -1.9442e-10, -1.7466e-10, 8.026e-08, -3.2918e-08, -5.3273e-09, -9.0435e-11, 3.3289e-10,
      0.0, 2.5178e-08, 4.5997e-10, -2.9387e-09, -3.5415e-10, 0.0, 0.0, -6.641e-09, 3.6095e-09, 1.5808e-10, 0.0,
      0.0, 0.0, 1.2405e-10, 1.8284e-10, 0.0, 0.0, 0.0, 0.0, 4.3403e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.7981e-08, -6.3246e-08,
      -2.3232e-09, -1.0854e-09, -1.6995e-10, -3.3331e-08, -6.0953e-09, 5.3936e-09, -8.1459e-10, 0.0, -9.2466e-09,
      -1.5648e-08, 1.9997e-09, 0.0, 0.0, 1.1331e-08, -8.2247e-09, 0.0, 0.0, 0.0, 2.424e-09, 0.0, 0.0, 0.0, 0.0,
      3.2572e-08, 5.0364e-09, -2.1789e-09, -1.6853e-09, 3.6674e-08, 2.9028e-09, 3.7273e-09, 0.0, 6.6455e-09, -2.0252e-08,
      0.0, 0.0, 1.805e-09, 0.0, 0.0, 0.0, 4.2336e-09, 3.7233e-09, -3.9549e-10, 8.3992e-09, 2.3904e-09, 0.0, 4.405e-09,
      0.0, 0.0, 7.4266e-09, 5.5857e-09, 9.6689e-09, 2.404e-09, 4.2341e-09, -3.0493e-09, -1.6823e-08, -1.7263e-08,
      -1.8054e-08, -7.7281e-09, -1.006e-08, 5.4124e-09, 3.108e-09, 1.6011e-08, -1.0149e-08, 7.1753e-09, 1.5644e-09,
      -3.3719e-09, 1.6832e-08, 8.5817e-09, 2.8478e-08, 5.1724e-09, 1.1904e-08, 1.1252e-09, -1.7986e-08, -3.4881e-08,
      7.4533e-09, -1.1793e-08, -1.4662e-08, 1.9043e-09, -2.5913e-08, -3.7116e-08, -3.0729e-08, -3.2335e-08, -1.8575e-08,
      -2.1997e-08, -4.8775e-09, 1.1216e-08, -8.445e-09, -8.5051e-09, -1.5055e-08, 3.6722e-09, -3.512e-09, -8.5302e-09,
      -8.1709e-09, 6.1722e-09, 5.2491e-09, 1.2519e-09, -1.8686e-09, 3.4538e-09, -2.7357e-09, 2.1487e-10, -9.3407e-09,
      1.3082e-09, 6.0103e-09, 9.2145e-09, 7.257e-09, 3.2396e-09, 9.1134e-09, 1.4445e-09, -9.0012e-10, -5.8191e-09,
      1.42e-09, -4.2566e-09, -3.1779e-09, -2.2949e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5949, 0.087558, 0.14895,
      0.013201, 0.0057901, 4.4515, 1.2325, 0.51718, -0.0033953, -3.0901, -0.057569, 0.0079347, 0.34639, -0.0023822,
      0.015046, 2.1684, -0.0054751, -2.9716, 0.0034745, -0.70825, 0.0030712, 1.8441, -0.00092323, -1.1688, -0.0015333,
      -2.8902, 0.0034414, 2.3256, -2.6584e-05, 0.13593, -0.00023544, -0.023814, -0.0004316, -0.26188, -0.00010183,
      -0.32349, -0.00053525, 0.0, 0.0]
    - [1.4179e-08, -1.2125e-08, 3.6091e-09, -5.709e-09, -5.0004e-10, 2.185e-10, -5.5496e-08, 3.8454e-08, 3.2426e-08,
      2.6525e-09, -2.2891e-10, 6.9421e-11, -2.6324e-08, -8.1795e-08, -1.7162e-10, -3.4861e-10, -1.1809e-10, 5.2152e-12,
      1.504e-08, 4.4485e-09, -1.2137e-09, -8.73e-11, -6.1361e-12, 0.0, -4.5664e-09, 1.6502e-09, 6.2489e-11, 5.3987e-12,
      0.0, 0.0, -2.5779e-09, 2.8379e-10, 3.2098e-12, 0.0, 0.0, 0.0, -6.6152e-11, 2.2819e-11, 0.0, 0.0, 0.0, 0.0,
      -1.2803e-08, -9.0384e-09, 1.3462e-08, 7.7326e-09, -5.4829e-10, 3.9293e-10, 1.46e-07, -3.8448e-08, -1.3106e-08,
      -8.7173e-09, -1.3358e-09, 2.0722e-11, 4.0294e-08, 8.9737e-08, 1.6875e-08, 2.8205e-09, -2.6011e-11, 0.0, -3.3299e-08,
      -2.2038e-08, -9.9138e-10, 2.4495e-11, 0.0, 0.0, -9.2308e-10, 7.2791e-11, -2.8705e-11, 0.0, 0.0, 0.0, 2.1078e-10,
      2.2865e-10, 0.0, 0.0, 0.0, 0.0, -1.4298e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.894e-08, 5.2331e-09, 5.8978e-09, -4.318e-09,
      -6.9379e-10, 1.5672e-11, -7.3153e-08, 1.7991e-08, 3.1289e-08, 2.7435e-09, -3.4131e-10, 0.0, -3.2253e-08, -6.1799e-08,
      -3.1431e-10, -3.0153e-10, 0.0, 0.0, 1.2033e-08, 4.3254e-09, -2.1815e-10, 0.0, 0.0, 0.0, -5.1236e-09, 1.0245e-09,
      0.0, 0.0, 0.0, 0.0, -2.553e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -8.8268e-09, -2.4657e-08, -1.3975e-09, -5.0239e-10,
      -2.1297e-10, 5.7338e-08, 3.0816e-08, 4.3873e-09, 3.9689e-09, 0.0, 3.6533e-09, 5.0869e-09, -6.4893e-09, 0.0,
      0.0, -7.2222e-09, 1.3447e-08, 0.0, 0.0, 0.0, -4.1555e-09, 0.0, 0.0, 0.0, 0.0, 9.6783e-09, 2.5253e-08, 3.3123e-09,
      2.4686e-09, -1.856e-08, -2.4903e-08, -5.4503e-09, 0.0, 3.4628e-09, 3.1195e-08, 0.0, 0.0, -6.0167e-09, 0.0,
      0.0, 0.0, 9.4769e-10, 6.2851e-09, 1.0756e-09, -6.3206e-09, -1.0952e-08, 0.0, 8.543e-10, 0.0, 0.0, 5.7888e-10,
      9.4063e-09, -1.12e-08, -6.5144e-09, 1.1322e-09, 3.6964e-09, 2.776e-09, -2.624e-08, 3.8552e-08, 1.5113e-08,
      -2.3286e-09, -6.7799e-09, -1.7995e-08, 2.8083e-08, -6.3837e-08, -8.1499e-09, -1.8531e-09, 2.2083e-09, 1.5226e-08,
      6.3104e-10, 2.1023e-08, -5.2979e-09, 6.568e-09, 9.6222e-10, -6.8816e-09, -1.4666e-08, 4.4025e-09, 2.1706e-08,
      -1.5041e-08, -8.429e-10, -1.1861e-08, -2.5622e-09, -3.8057e-09, -2.6283e-08, -1.6507e-08, 1.7152e-08, -5.6901e-09,
      3.8528e-10, -3.348e-09, -8.9762e-09, -1.2397e-08, -9.6812e-09, 7.7525e-10, -5.7665e-09, 3.451e-09, 1.4002e-08,
      1.1181e-08, 5.1894e-09, -5.4386e-09, -2.7264e-09, -1.0067e-08, -8.7032e-09, -1.5189e-08, -6.4483e-09, 5.8706e-09,
      5.1188e-09, 1.5155e-08, 1.2949e-08, 1.2651e-08, 2.2835e-10, -1.8402e-09, 3.8904e-10, -1.124e-08, -1.3453e-08,
      -7.2678e-09, 5.2859e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0377, 0.088884, -0.1759, 0.13556, -0.00071056, 0.93845,
      -1.9183, -0.32042, 0.0022175, -1.1935, -0.17195, 0.0046251, 0.0051248, -0.0030807, 0.0016155, 0.24319, -0.0066495,
      -0.34612, -0.00044495, -0.57821, 0.0055489, 0.85441, -0.00087884, -0.90187, -0.0068232, -0.96496, 0.0013581,
      0.034061, 0.0093299, 0.052348, -0.00023039, -0.04174, 0.00015401, -0.088455, 2.9322e-05, 0.078105, -0.0030401,
      0.0, 0.0]
    - [3.5872e-08, -6.2872e-08, -5.24e-09, -1.9702e-09, -6.5615e-10, -6.8867e-13, 9.0523e-08, 9.2049e-08, 1.4675e-08,
      1.7646e-09, -1.4742e-10, 1.4042e-11, -3.1299e-08, -2.414e-08, -1.9951e-09, -3.1583e-10, -3.5743e-11, 7.4134e-12,
      7.9399e-09, 1.2359e-08, 3.346e-11, -7.2891e-12, -3.3309e-12, 0.0, -1.8084e-09, 1.0719e-09, 2.3272e-13, -3.4316e-12,
      0.0, 0.0, 4.2911e-10, 5.3624e-11, 6.4679e-13, 0.0, 0.0, 0.0, -2.1032e-11, -2.4429e-12, 0.0, 0.0, 0.0, 0.0,
      -6.5434e-08, 8.2463e-08, 5.3711e-09, 1.8072e-09, 1.0715e-10, -1.3878e-11, -1.3798e-07, -1.4996e-07, -1.5633e-08,
      -7.1366e-10, 1.289e-10, 3.7548e-11, 5.7349e-08, 5.0306e-08, -3.6367e-09, -5.5104e-10, -4.6872e-11, 0.0, -2.8718e-09,
      -1.8775e-10, 3.6528e-10, 9.0512e-11, 0.0, 0.0, 5.3664e-09, 9.5202e-10, 2.1013e-11, 0.0, 0.0, 0.0, -2.6845e-10,
      -7.4231e-11, 0.0, 0.0, 0.0, 0.0, -1.2604e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.9094e-08, -6.9038e-08, -4.6103e-10,
      -1.1665e-09, -6.5783e-10, -3.9579e-11, 9.6102e-08, 7.5247e-08, 1.5106e-08, 2.1448e-09, -1.6935e-10, 0.0, -3.6018e-08,
      -2.5446e-08, -1.9086e-09, -1.4132e-10, 0.0, 0.0, 6.6585e-09, 1.2818e-08, 1.7367e-11, 0.0, 0.0, 0.0, -1.9482e-09,
      1.1345e-09, 0.0, 0.0, 0.0, 0.0, 4.8755e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2286e-08, 2.0264e-08, 2.4596e-09,
      1.7202e-10, -3.291e-11, -3.7757e-08, -3.5972e-08, 1.7758e-09, 8.6531e-10, 0.0, 2.3313e-08, 3.9488e-10, 4.2008e-10,
      0.0, 0.0, 2.3529e-09, -2.8005e-09, 0.0, 0.0, 0.0, 2.3057e-09, 0.0, 0.0, 0.0, 0.0, 1.8356e-08, -2.4931e-09,
      7.7735e-09, 1.5522e-09, 3.1098e-09, -2.8641e-08, -3.2121e-09, 0.0, 4.3984e-09, 8.3835e-09, 0.0, 0.0, -2.7428e-09,
      0.0, 0.0, 0.0, 2.8166e-09, -3.0924e-09, 2.1514e-09, 5.6457e-09, -4.2639e-09, 0.0, 2.0013e-10, 0.0, 0.0, 6.894e-09,
      -8.6186e-09, 1.5714e-08, -2.4316e-09, 1.4832e-09, 1.0395e-09, -2.2053e-08, 3.5698e-08, -6.4847e-08, 9.9794e-10,
      -3.7059e-09, -2.4135e-09, 3.1555e-08, -7.1546e-08, 1.2811e-07, 6.6244e-09, 3.7286e-09, 1.9364e-09, -6.2209e-09,
      2.7233e-08, -4.7492e-08, -7.4882e-10, 4.1093e-10, 5.8785e-10, -1.9261e-09, 1.751e-08, -2.5853e-08, -2.5891e-08,
      1.1847e-08, -1.108e-08, -5.9778e-09, 6.6949e-09, -7.1275e-09, 1.4767e-09, -4.6005e-09, 6.6787e-09, -3.547e-09,
      1.0529e-08, -2.0343e-08, -2.4214e-08, 1.3254e-09, -7.0756e-09, -2.6444e-09, -6.3575e-09, 5.4846e-09, 7.9239e-09,
      -7.9027e-09, 2.9207e-09, -4.0834e-09, -3.0664e-09, -4.1945e-09, -1.2144e-08, -1.9201e-08, -5.0065e-09, 1.2484e-08,
      -2.1309e-09, 2.8463e-08, 2.2857e-08, 4.7404e-08, 6.8955e-09, -7.2708e-09, 4.7837e-09, -2.3857e-08, -1.5785e-08,
      -3.1265e-08, -5.0471e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.21391, -0.0052724, 0.091856, -5.5402e-05, 0.0027554,
      -0.078113, 0.87741, 0.40968, -0.0044038, 0.14382, -0.051742, 0.0077723, -0.038596, -0.001333, -0.00066617,
      0.063455, -0.0018974, -0.38342, 0.0010824, 0.45326, -0.0021323, 0.16696, 0.00036113, -0.21161, 0.025501, 0.024535,
      3.3835e-06, -0.79498, 0.0018013, 0.031352, -0.0002524, -0.0085371, -0.00018041, -0.029471, -0.0010735, 0.16017,
      -0.00035951, 0.0, 0.0]
    - [-5.4078e-08, -4.4392e-09, -8.4265e-09, 1.8721e-09, -1.3378e-10, -1.9383e-10, -3.6338e-08, 8.292e-08, -7.2067e-09,
      -5.3865e-10, 2.0251e-10, 2.5591e-11, 4.2455e-08, 3.1898e-08, -2.9481e-09, 2.9278e-10, -7.4895e-11, 8.5551e-12,
      -1.5119e-08, 1.5144e-08, -8.4681e-10, 4.2859e-11, -8.5294e-13, 0.0, 6.3708e-10, 5.4965e-09, 7.0916e-11, -1.6786e-13,
      0.0, 0.0, 1.677e-09, 1.9592e-10, -9.4673e-13, 0.0, 0.0, 0.0, 2.1413e-11, -3.1136e-11, 0.0, 0.0, 0.0, 0.0,
      8.1828e-08, -2.1091e-08, 1.1252e-08, -2.791e-09, 7.5551e-10, 2.2496e-11, 2.5633e-08, -2.1413e-07, -1.6577e-09,
      8.4561e-10, 2.0177e-11, 2.5932e-11, -7.907e-08, -3.9553e-08, -3.4724e-09, 6.1646e-10, -1.1395e-10, 0.0, 2.932e-08,
      -4.8245e-10, -1.3474e-09, 7.4711e-11, 0.0, 0.0, 6.255e-09, 3.5019e-09, 2.6691e-11, 0.0, 0.0, 0.0, -5.1597e-10,
      6.277e-11, 0.0, 0.0, 0.0, 0.0, 1.2462e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.8169e-08, -3.0328e-08, -8.2408e-09,
      9.3566e-10, -2.4609e-11, -1.7969e-10, -5.3778e-08, 7.5802e-08, -5.4235e-09, -6.6365e-10, 1.1266e-10, 0.0,
      3.5384e-08, 1.9037e-08, -1.3044e-09, 5.6512e-10, 0.0, 0.0, -1.7901e-08, 1.3568e-08, -7.7974e-10, 0.0, 0.0,
      0.0, 8.3278e-10, 5.9059e-09, 0.0, 0.0, 0.0, 0.0, 1.8678e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 2.9509e-08, -1.8527e-08,
      1.4024e-09, -7.122e-10, 3.2538e-11, 1.3707e-08, -7.7608e-08, 2.7923e-09, -2.103e-10, 0.0, -1.6405e-08, -1.9673e-08,
      2.1567e-10, 0.0, 0.0, 1.1347e-08, -3.3596e-09, 0.0, 0.0, 0.0, 2.6824e-09, 0.0, 0.0, 0.0, 0.0, -2.897e-08,
      -2.6657e-08, 5.1421e-10, -1.0663e-09, -2.335e-08, -1.6413e-08, 2.8409e-09, 0.0, -1.3162e-08, -1.8109e-08,
      0.0, 0.0, -2.0857e-09, 0.0, 0.0, 0.0, -3.5398e-09, -3.8677e-09, -8.0919e-11, -6.4215e-09, 2.7513e-09, 0.0,
      -1.4297e-09, 0.0, 0.0, -7.3734e-09, -2.441e-09, -1.2725e-08, -1.392e-10, -1.887e-09, -1.6006e-09, 2.0586e-08,
      -4.2324e-09, 4.4068e-08, -6.8988e-10, 3.9907e-09, 2.3902e-09, -2.2357e-08, 3.4e-08, -7.5031e-08, -6.5434e-09,
      -7.089e-09, -3.3743e-09, -8.7338e-10, -2.3379e-08, 2.4152e-08, 1.0075e-08, 3.717e-09, 3.7957e-09, 1.1241e-08,
      -7.157e-09, 9.9773e-09, -4.0502e-08, 2.3168e-08, -6.4316e-09, 1.4775e-08, -1.8782e-08, 2.8092e-08, 4.5991e-08,
      1.5554e-08, -2.2301e-09, 1.0924e-08, 3.6724e-09, 1.0533e-09, -1.735e-09, 2.2141e-08, 4.5976e-09, -8.3409e-09,
      9.6254e-09, -1.3547e-08, -2.5101e-08, -4.107e-08, -9.6108e-09, 5.8697e-10, 5.0194e-09, -5.1044e-09, 3.1434e-09,
      -2.0997e-10, 2.8491e-09, 1.17e-08, -3.5049e-09, 2.5044e-08, 2.2802e-08, 6.0704e-08, 9.417e-09, -9.7688e-09,
      -4.2381e-09, -1.6491e-08, -1.1227e-08, -4.0709e-08, -5.7268e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.1751, 0.088771,
      0.12385, 0.054853, 0.017995, -0.36035, -1.053, -0.29152, -0.00066472, 0.076115, -0.045352, -0.0038541, -0.063063,
      -0.00075793, -0.0025257, -0.42568, -0.0015532, 0.71265, -0.0027004, -0.38988, 0.0075656, 0.030098, -0.00092191,
      -0.30882, -0.031344, -0.11829, -0.00095177, -0.48706, 0.0040199, 0.13045, 0.0011622, 0.073597, 0.00018195,
      -0.060235, -0.00099188, 0.053472, -0.00014296, 0.0, 0.0]
    - [5.0053e-08, -4.6453e-08, 2.3388e-09, -1.6792e-09, 1.9268e-10, 1.4308e-10, 3.5479e-08, 2.3312e-08, 1.4519e-10,
      -2.5639e-10, -2.5979e-11, -1.5463e-12, 4.3755e-08, -6.2618e-09, 2.2028e-09, -3.1265e-10, 7.5446e-12, -7.5491e-12,
      3.3436e-09, -9.5229e-09, 7.7621e-10, 4.1054e-11, 1.7296e-12, 0.0, 6.5297e-10, -2.7484e-09, -5.3065e-11, -5.2298e-13,
      0.0, 0.0, -1.6071e-09, -4.3189e-11, 4.3099e-13, 0.0, 0.0, 0.0, -2.1182e-11, 1.9733e-11, 0.0, 0.0, 0.0, 0.0,
      -7.7179e-08, 9.5234e-08, -2.7675e-09, 3.0183e-09, -2.601e-10, 3.8705e-12, -3.9259e-08, -1.6723e-08, 2.6381e-09,
      -5.6572e-10, -6.1233e-11, -2.762e-11, -6.8081e-08, -9.3074e-09, 3.8461e-09, -7.9491e-11, 8.8004e-11, 0.0,
      -8.952e-09, -4.4902e-09, 4.4841e-10, -8.4834e-11, 0.0, 0.0, -7.7505e-09, -1.7264e-09, -2.1094e-11, 0.0, 0.0,
      0.0, 2.5456e-10, 9.4528e-11, 0.0, 0.0, 0.0, 0.0, -1.7285e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.5995e-08, -3.9297e-08,
      8.9257e-11, -1.3035e-09, 1.6128e-10, 1.4787e-10, 4.8588e-08, 4.1605e-08, -2.1346e-09, -6.4342e-10, -3.3064e-11,
      0.0, 4.8905e-08, 1.9053e-09, 1.9494e-09, -1.5108e-10, 0.0, 0.0, 2.5417e-09, -9.3118e-09, 2.8307e-10, 0.0,
      0.0, 0.0, 6.1546e-10, -2.3632e-09, 0.0, 0.0, 0.0, 0.0, -1.8253e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3967e-08,
      3.3589e-08, -1.0973e-09, 7.7902e-10, -3.9403e-11, -9.9202e-09, 1.4483e-08, -2.4935e-09, -2.1471e-11, 0.0,
      -1.7213e-08, 3.0254e-09, -4.1537e-10, 0.0, 0.0, -4.5658e-09, 1.8552e-09, 0.0, 0.0, 0.0, -3.435e-09, 0.0, 0.0,
      0.0, 0.0, 1.4934e-08, 9.9779e-09, -2.6546e-09, 3.4876e-10, 1.3205e-08, 4.8527e-09, -5.9436e-10, 0.0, 4.1658e-09,
      7.4559e-09, 0.0, 0.0, -3.2504e-10, 0.0, 0.0, 0.0, 1.8348e-09, 1.9723e-10, -7.3272e-10, 3.817e-09, 8.3746e-10,
      0.0, 4.6716e-09, 0.0, 0.0, 3.6127e-09, -1.2426e-10, 6.0868e-09, 3.3572e-10, 4.1967e-09, 1.1969e-09, -1.0035e-08,
      2.1609e-09, -1.7502e-08, 6.8466e-10, -1.0618e-08, -1.6953e-09, 1.1989e-08, -3.717e-10, 1.9251e-08, -5.2372e-10,
      4.433e-09, -9.3769e-10, -2.2792e-09, -6.7961e-09, 2.2353e-10, -6.0742e-09, 7.8358e-09, 4.6395e-10, -1.4072e-09,
      1.0788e-09, 7.3034e-10, 5.3288e-08, -8.497e-09, 2.0964e-09, 1.9111e-09, 6.5335e-09, 8.4403e-09, 3.1306e-08,
      5.5469e-09, 2.1827e-08, 1.7728e-08, 5.0862e-08, -1.3904e-08, -1.8407e-09, 9.3107e-09, -4.8698e-09, -1.0817e-08,
      -1.2556e-08, -8.7877e-09, -1.3894e-08, -2.1282e-08, -3.4137e-09, -6.3042e-10, -9.1213e-09, 5.4758e-09, 5.9523e-09,
      2.6753e-09, -2.2298e-09, 4.8933e-09, -7.9763e-10, 1.167e-08, 6.9546e-09, 1.9792e-08, 3.2059e-09, -6.783e-10,
      6.1978e-09, -8.2196e-09, -4.1346e-09, -1.0388e-08, -1.4148e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.018, -0.1507,
      -0.086223, -0.042176, -0.013443, 1.3832, 0.48654, -0.030145, 0.003555, -0.69742, 0.016829, 0.00024729, 0.26132,
      0.00031419, 0.0061418, 0.28633, 0.00093792, 0.4366, 0.001002, 0.1035, -0.0045409, -2.068, 0.00094583, 0.34185,
      0.025199, 0.76177, -0.002085, 5.9794, -0.0037284, -0.29964, 0.000484, -0.27524, -0.00029367, -0.37762, -0.00042948,
      -0.31821, 0.00067381, 0.0, 0.0]
    - [-1.5039e-07, -6.6073e-08, -1.0314e-08, 8.6348e-10, -9.1439e-10, -1.9477e-10, -1.0756e-07, 8.2125e-09, 4.3876e-09,
      1.3581e-09, -4.3255e-11, 3.1367e-11, -8.8002e-08, -2.7839e-09, -5.6088e-09, 4.518e-10, -2.4567e-11, 2.01e-11,
      3.5431e-09, 2.5713e-08, -1.5795e-09, -8.6036e-11, -7.1992e-12, 0.0, -2.4755e-09, 5.8697e-09, 1.2025e-10, 9.6222e-13,
      0.0, 0.0, 2.8459e-09, 1.1969e-10, -1.8048e-13, 0.0, 0.0, 0.0, 2.545e-11, -4.0292e-11, 0.0, 0.0, 0.0, 0.0,
      2.5201e-07, 7.3127e-08, 2.1644e-08, -2.1373e-09, 5.0417e-10, 6.9107e-11, 1.6452e-07, -5.4864e-08, -3.07e-09,
      1.2172e-09, -1.0615e-10, 8.181e-11, 1.4195e-07, 3.0815e-08, -7.1713e-09, 6.0705e-11, -2.1871e-10, 0.0, 3.1228e-09,
      3.0666e-09, -9.052e-10, 2.1844e-10, 0.0, 0.0, 1.6285e-08, 3.8222e-09, 4.9212e-11, 0.0, 0.0, 0.0, -6.0617e-10,
      -9.5191e-11, 0.0, 0.0, 0.0, 0.0, 2.396e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8959e-07, -9.7257e-08, -6.5379e-09,
      -1.1541e-10, -8.2943e-10, -2.0214e-10, -1.4055e-07, -2.4659e-08, 7.9989e-09, 2.4391e-09, -6.0812e-11, 0.0,
      -9.8453e-08, -1.4581e-08, -5.0969e-09, 1.6576e-10, 0.0, 0.0, 5.9304e-09, 2.6295e-08, -6.7746e-10, 0.0, 0.0,
      0.0, -2.6052e-09, 5.3316e-09, 0.0, 0.0, 0.0, 0.0, 3.241e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 8.7038e-08, 6.8305e-09,
      7.2184e-09, -2.0839e-10, -1.6274e-10, 5.7117e-08, -3.5261e-08, 8.2577e-09, 9.0664e-10, 0.0, 3.7589e-08, -1.5149e-08,
      -4.991e-10, 0.0, 0.0, 5.0188e-09, -3.6592e-09, 0.0, 0.0, 0.0, 6.8307e-09, 0.0, 0.0, 0.0, 0.0, -4.2576e-08,
      -3.0104e-08, 2.4899e-09, -5.0191e-10, -3.682e-08, -3.0476e-08, 2.454e-09, 0.0, -9.4676e-09, -3.2114e-09, 0.0,
      0.0, 1.5364e-09, 0.0, 0.0, 0.0, -5.6371e-09, -6.7055e-09, 7.984e-11, -9.7122e-09, -7.1606e-09, 0.0, -9.8056e-09,
      0.0, 0.0, -1.0168e-08, -8.2957e-09, -1.2906e-08, -4.2641e-09, -8.3944e-09, 5.1872e-11, 2.4124e-08, 1.6562e-08,
      3.2023e-08, 5.382e-09, 1.9954e-08, -1.3393e-09, -9.8312e-09, 3.157e-09, -1.9415e-08, 2.4745e-09, -2.5578e-09,
      5.8728e-10, -1.7329e-08, -1.9693e-08, -1.6338e-08, 1.1725e-09, -2.0858e-08, 3.8873e-09, 1.422e-08, -1.6676e-08,
      3.6285e-08, -2.2345e-08, 5.7449e-09, -1.8815e-08, 1.2298e-08, 1.2229e-08, 8.5321e-09, -5.4877e-08, 5.1071e-09,
      -1.2215e-08, 1.4314e-08, 2.8345e-08, -4.3839e-09, -1.2653e-08, -3.4202e-09, -8.3332e-09, 1.027e-08, 1.5416e-09,
      1.6818e-08, 2.1114e-08, 3.063e-08, 7.1337e-09, -4.5672e-09, 2.9019e-10, -9.0986e-10, -5.1783e-10, -6.3094e-09,
      2.4786e-10, -9.5179e-09, -6.2603e-09, -9.088e-09, -5.4323e-09, -2.609e-08, -4.4641e-09, 3.7516e-09, 9.3108e-10,
      -3.5318e-10, -1.8565e-09, 1.2066e-08, 1.9533e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.18154, 0.16805, 0.14653,
      0.079699, 0.024826, 0.3932, -0.31632, 0.31815, -0.0094867, -0.11395, -0.1319, 0.0065138, 0.011631, -0.0028421,
      -0.0011058, -0.43818, -0.004323, 0.95806, -0.003255, 0.065518, 0.0074965, -1.1861, 0.0013872, 0.16915, -0.025567,
      0.42137, 0.0020094, 2.67, 0.0073493, -0.32444, -0.00041527, -0.11622, -0.00034754, -0.11936, 0.00078779, -0.014529,
      -0.0030002, 0.0, 0.0]
    - [3.5201e-08, 1.311e-07, 1.3909e-08, 2.4416e-10, -2.7246e-10, -1.3252e-10, -1.5881e-07, -8.2937e-08, -3.9769e-09,
      6.2408e-10, 1.7815e-10, -3.6853e-11, 3.8685e-08, 3.6572e-09, 1.107e-09, 1.5518e-10, 8.9801e-12, 5.1027e-13,
      9.6597e-09, 4.0103e-09, 9.2468e-10, 1.6461e-10, 2.4597e-13, 0.0, 6.9158e-09, 1.7138e-09, -1.405e-10, -5.7412e-12,
      0.0, 0.0, 1.2729e-09, 6.985e-11, -2.1161e-12, 0.0, 0.0, 0.0, 1.9639e-12, -9.5782e-12, 0.0, 0.0, 0.0, 0.0,
      -6.4447e-08, -2.4175e-07, -3.5483e-08, 2.5212e-09, 1.5416e-09, -3.341e-10, 2.9133e-07, 1.691e-07, -2.0325e-08,
      1.8334e-09, 7.6979e-10, 3.7227e-12, -6.5782e-08, 2.8027e-08, -9.6542e-09, -1.5867e-09, 1.4203e-11, 0.0, -6.5771e-09,
      2.0298e-08, 4.3194e-10, -2.344e-11, 0.0, 0.0, -7.1969e-09, 3.0223e-09, -1.3571e-11, 0.0, 0.0, 0.0, -5.0434e-10,
      -2.8782e-11, 0.0, 0.0, 0.0, 0.0, -9.1792e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.1738e-08, 1.5846e-07, 1.5141e-08,
      1.7562e-10, -4.9398e-11, -7.7984e-11, -1.9608e-07, -9.0229e-08, -8.7949e-09, 6.877e-10, 4.3632e-11, 0.0, 4.2812e-08,
      8.7595e-09, 1.4882e-09, 4.4897e-10, 0.0, 0.0, 6.8789e-09, 5.0325e-09, -1.2407e-10, 0.0, 0.0, 0.0, 7.1205e-09,
      2.9157e-09, 0.0, 0.0, 0.0, 0.0, 1.2115e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5834e-08, -8.2128e-08, -8.537e-09,
      1.7994e-09, 6.609e-10, 9.6749e-08, 4.4058e-08, -9.5118e-09, -1.989e-09, 0.0, -2.3854e-08, 3.8956e-09, 5.4954e-09,
      0.0, 0.0, -4.0905e-09, -5.5761e-09, 0.0, 0.0, 0.0, -4.3604e-10, 0.0, 0.0, 0.0, 0.0, 8.6146e-09, 3.6106e-08,
      1.7819e-09, 6.9473e-11, -4.0426e-08, -1.4602e-08, -3.1875e-09, 0.0, 1.0246e-08, 1.5544e-08, 0.0, 0.0, -2.181e-09,
      0.0, 0.0, 0.0, 1.4093e-09, 1.0689e-08, 1.5617e-09, -1.1418e-08, -1.1716e-08, 0.0, 7.5546e-09, 0.0, 0.0, 3.2439e-09,
      1.4764e-08, -1.3801e-08, -7.1333e-09, 7.7117e-09, 4.2334e-09, -9.9823e-09, -3.9099e-08, 3.115e-08, 1.7694e-08,
      -2.1687e-08, -9.8237e-09, 1.2151e-08, 2.9922e-08, -4.9003e-09, -7.6669e-09, 1.9219e-08, 5.8625e-09, 3.2135e-10,
      1.5168e-08, -2.9096e-08, -1.1191e-08, 6.7542e-09, 5.5805e-09, -8.1075e-09, -1.9297e-08, -4.971e-10, -2.7099e-08,
      -1.6531e-09, -3.2057e-08, -1.1097e-08, -2.5609e-08, 3.0345e-08, 2.6155e-08, -3.0223e-08, 9.4777e-09, -4.147e-09,
      -1.3621e-08, 9.0616e-09, -7.3424e-09, -8.3462e-09, -1.6529e-08, 1.7482e-09, -7.5005e-09, 1.4824e-08, 1.2706e-08,
      4.4509e-09, 5.1508e-09, 3.7147e-10, 1.4945e-09, 3.8895e-11, -1.1081e-09, -4.0752e-09, -3.504e-09, 2.516e-10,
      5.2203e-09, -9.7066e-09, -3.9133e-09, -3.4329e-09, -4.7421e-10, -2.1673e-10, 1.8359e-09, -1.6375e-09, -3.0948e-09,
      6.4009e-09, 1.7981e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.40586, -0.26506, 0.10613, -0.048707, -0.0090106, 0.089842,
      2.1899, 0.47751, 0.0014754, 0.42364, 0.094388, 0.0018261, -0.02058, 0.0018005, -0.0011303, -0.158, 0.0043067,
      0.21554, 0.003048, 0.1215, -0.010861, -0.19314, -0.00066436, -0.12259, 0.059884, 0.14338, -0.0013166, 0.06015,
      -0.0042962, -0.057887, -0.00098592, -0.0088603, 0.00034382, 0.046395, -0.00062929, 0.0067467, 0.0012602, 0.0,
      0.0]
    - [-4.5986e-08, -1.8419e-08, 1.7852e-08, 2.1152e-09, 3.9928e-10, -4.5568e-12, 5.8864e-08, 2.4362e-08, -1.7391e-09,
      -1.4248e-09, 2.8404e-11, -1.3727e-11, -4.6937e-08, -1.5633e-10, 1.7396e-09, -3.2132e-10, -6.1565e-11, -6.9239e-12,
      -2.3825e-09, -1.0612e-09, 5.5365e-10, 9.9785e-11, 5.0635e-12, 0.0, -4.106e-10, 4.796e-11, -3.5165e-11, -1.1536e-12,
      0.0, 0.0, -6.8421e-10, 4.8208e-11, -1.5325e-12, 0.0, 0.0, 0.0, 5.1513e-12, 4.7778e-12, 0.0, 0.0, 0.0, 0.0,
      7.8144e-08, 3.3532e-08, -4.3473e-08, -4.2072e-09, 2.3599e-10, -5.4848e-11, -1.0765e-07, -5.4665e-08, -6.3695e-09,
      -4.6962e-10, 3.0059e-10, -4.5563e-11, 8.1692e-08, -1.2805e-08, 2.2604e-09, 4.5657e-10, 7.3403e-11, 0.0, -4.9854e-10,
      -1.1112e-08, -3.275e-10, -7.7899e-11, 0.0, 0.0, -2.0846e-09, -4.175e-11, -1.7058e-11, 0.0, 0.0, 0.0, 1.4222e-10,
      1.1308e-10, 0.0, 0.0, 0.0, 0.0, 1.6823e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.5292e-08, -1.9801e-08, 1.985e-08,
      2.866e-09, 3.2434e-10, -1.4526e-11, 6.7154e-08, 2.1534e-08, -2.1671e-09, -2.4627e-09, 1.0193e-10, 0.0, -5.1782e-08,
      -4.3947e-09, 2.2428e-09, 2.5447e-10, 0.0, 0.0, -2.6653e-09, -2.1684e-09, 2.7443e-11, 0.0, 0.0, 0.0, -3.9729e-10,
      6.5071e-10, 0.0, 0.0, 0.0, 0.0, -8.0639e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5438e-08, 1.9454e-08, -1.6445e-08,
      -2.231e-09, 1.2286e-10, -4.0877e-08, -2.7258e-08, -3.9708e-09, -4.637e-10, 0.0, 2.2561e-08, 5.6767e-09, 3.9949e-10,
      0.0, 0.0, -1.4193e-09, -2.6213e-09, 0.0, 0.0, 0.0, -1.2812e-09, 0.0, 0.0, 0.0, 0.0, -5.1126e-09, -9.9485e-09,
      6.2472e-09, 5.4871e-10, 8.7597e-09, 1.1266e-08, -2.3066e-09, 0.0, -5.7643e-10, -1.0348e-08, 0.0, 0.0, -1.4966e-10,
      0.0, 0.0, 0.0, -8.6043e-10, -2.9177e-09, 3.5008e-09, 3.7e-09, 6.8487e-09, 0.0, -3.6746e-09, 0.0, 0.0, -1.2535e-09,
      -3.2879e-09, 4.2383e-09, 3.198e-09, -2.6343e-09, -1.7828e-09, 1.9431e-09, 5.4188e-09, -7.4795e-09, -4.3578e-09,
      5.618e-09, 2.1905e-09, 4.6891e-09, 1.0854e-08, -1.5693e-08, -1.4538e-08, 5.0832e-09, 4.093e-09, -7.819e-09,
      -2.0675e-08, 3.1906e-08, 2.3533e-08, -1.3542e-08, -3.4631e-09, 1.1946e-08, 6.5015e-08, -7.9871e-08, -1.2513e-07,
      3.8523e-08, 6.1439e-09, -2.6745e-09, -2.9824e-08, -3.3945e-09, 7.7627e-08, -2.7447e-08, -3.429e-08, 1.1858e-08,
      5.8817e-08, -7.0517e-08, -7.8504e-08, 1.8747e-08, 5.7367e-09, 2.1511e-09, -9.105e-09, 1.6569e-08, 2.0678e-08,
      1.1639e-08, 5.7552e-09, -3.1781e-09, -5.0005e-09, 6.6397e-09, -9.2845e-09, -3.46e-09, 2.9469e-09, -4.0098e-09,
      -1.3075e-09, -6.1075e-10, -4.3249e-09, -1.3719e-08, -1.5959e-09, 3.1898e-09, 2.4086e-09, -2.6364e-09, 6.7088e-09,
      7.2097e-09, -2.8788e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.12433, -0.021743, -0.0075038, -0.023787, -0.0068701,
      -0.063941, -0.55263, -0.47601, 0.0059536, -0.11667, 0.042892, -0.0075215, 0.010511, 0.00098523, 0.00062931,
      0.08403, 0.0014747, -0.078663, -0.00041721, -0.20078, 0.00028377, 0.21396, -5.1573e-05, -0.65969, -0.0084002,
      -0.22799, 0.00075044, 0.56483, -0.0025027, -0.073903, -0.00065114, -0.16767, 0.00050085, -0.014072, 0.00030875,
      0.08294, 0.0011092, 0.0, 0.0]
    - [-3.2392e-08, -5.7878e-08, 1.3997e-08, -9.1254e-11, -2.9367e-10, 6.1567e-11, 6.1756e-08, 2.6974e-08, 7.4213e-09,
      3.3419e-10, -2.7239e-10, -2.1208e-11, 6.28e-09, -8.1498e-09, 3.7909e-09, 2.1137e-10, 2.4415e-11, 1.996e-12,
      6.2461e-09, 7.9017e-09, -1.6905e-10, 4.4124e-11, 3.5591e-13, 0.0, 5.7632e-09, 4.7917e-09, -6.7402e-11, -2.2808e-12,
      0.0, 0.0, -1.1167e-09, 1.0549e-10, -3.6792e-12, 0.0, 0.0, 0.0, -4.5434e-11, 1.0048e-11, 0.0, 0.0, 0.0, 0.0,
      8.1916e-08, 1.0359e-07, -1.6626e-08, 2.0136e-09, 3.2503e-10, 3.1912e-11, -6.8963e-08, -4.2648e-08, 1.952e-09,
      8.0242e-10, 7.7408e-11, 7.5906e-12, 1.8741e-08, 2.8483e-08, 1.1819e-09, -1.5145e-11, -6.8515e-12, 0.0, -1.0378e-09,
      6.5419e-09, -6.8663e-10, -4.5853e-11, 0.0, 0.0, -1.1013e-08, 2.2311e-09, -2.1035e-11, 0.0, 0.0, 0.0, -4.1918e-10,
      3.3668e-10, 0.0, 0.0, 0.0, 0.0, -5.8782e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.6335e-08, -7.1504e-08, 1.3043e-08,
      -1.2696e-10, -4.3115e-10, 1.342e-10, 6.2864e-08, 2.8383e-08, 4.9684e-09, -3.0977e-10, -9.1262e-11, 0.0, 9.3026e-10,
      -1.0094e-08, 2.8474e-09, 1.0163e-11, 0.0, 0.0, 1.4034e-09, 1.0155e-08, -1.4186e-10, 0.0, 0.0, 0.0, 5.5226e-09,
      5.4051e-09, 0.0, 0.0, 0.0, 0.0, -1.2389e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 2.9936e-08, 3.7162e-08, -5.2396e-09,
      7.4794e-10, 2.5795e-10, -4.3526e-08, -2.2339e-08, -2.0348e-09, -3.9766e-10, 0.0, 4.5607e-09, -6.3053e-10,
      5.569e-10, 0.0, 0.0, -2.7658e-09, -2.7961e-10, 0.0, 0.0, 0.0, -4.0517e-09, 0.0, 0.0, 0.0, 0.0, -1.6838e-08,
      -1.5484e-08, -5.4592e-10, -7.4205e-10, 1.0367e-08, 2.5911e-09, -6.7953e-10, 0.0, -1.1078e-08, 5.3143e-09,
      0.0, 0.0, -3.9415e-09, 0.0, 0.0, 0.0, -1.691e-09, -4.1115e-09, 4.5259e-10, 3.532e-09, 5.3069e-09, 0.0, -4.3102e-09,
      0.0, 0.0, -1.611e-09, -4.1076e-09, 3.7976e-09, 3.6384e-09, -3.0345e-09, -6.416e-10, -7.9981e-10, 5.7574e-09,
      -6.5322e-09, -8.3111e-09, 3.1282e-09, 3.5746e-09, 1.7653e-08, 1.6504e-08, -1.3286e-08, -8.5261e-09, 1.4618e-08,
      -6.3578e-09, -1.5932e-08, -2.6078e-08, 2.7437e-08, 2.7561e-08, -1.8484e-08, 4.7503e-10, 1.0987e-08, 2.3409e-08,
      -7.9697e-08, -2.6791e-08, 1.8188e-08, -4.3964e-08, 3.7029e-09, 6.4576e-08, -4.3665e-08, -1.2402e-07, 2.0471e-08,
      6.4102e-08, 1.8042e-09, -2.0253e-08, 5.0749e-09, 2.5055e-08, -1.956e-09, -2.0136e-08, 3.5124e-09, 4.431e-09,
      -2.3876e-09, -4.5849e-10, 2.7411e-09, 1.5299e-09, -8.8515e-11, -3.0607e-09, 1.0139e-08, 1.0887e-08, -1.5404e-09,
      -4.5302e-09, 1.3121e-09, 6.0284e-09, -8.7416e-09, -3.3015e-09, 3.6015e-09, 1.7624e-10, -3.512e-09, -6.6186e-09,
      5.4325e-09, -1.2054e-09, -4.728e-09, 1.895e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.006924, -0.32588, -0.038567,
      0.03486, -0.00055881, 0.58976, 1.5327, 0.34684, 2.9164e-05, 0.0080413, 0.053708, 0.0049293, 0.055953, 0.0011368,
      0.0017629, 0.22979, 0.0036811, -0.229, 0.00087936, -0.17437, -0.0090837, 0.15401, 0.00071913, -0.14955, 0.058805,
      0.0084774, -0.0029817, -0.081941, -0.0044491, 0.074161, -0.00075448, 0.10112, 0.00037928, 0.025191, -0.00092737,
      -0.15683, 0.0011735, 0.0, 0.0]
    - [5.0413e-08, 7.464e-08, 5.083e-09, 2.8819e-09, 5.1575e-10, -5.5762e-11, -2.8555e-08, -7.4023e-08, -2.0481e-08,
      -4.7655e-09, 1.1809e-10, 2.8157e-11, 1.4571e-08, 3.7238e-08, 4.4117e-09, 1.2453e-09, -1.6214e-10, -1.6386e-12,
      9.9825e-09, 6.938e-09, -1.0077e-09, 3.1102e-10, 1.0356e-11, 0.0, -4.8767e-09, 3.0699e-09, -1.8716e-12, 4.0018e-12,
      0.0, 0.0, 1.5726e-10, 1.7847e-10, -6.8151e-12, 0.0, 0.0, 0.0, 7.0138e-11, -1.7112e-11, 0.0, 0.0, 0.0, 0.0,
      -1.1217e-07, -1.4955e-07, -2.3604e-08, -4.4908e-09, 1.0639e-09, 1.675e-10, 2.2565e-08, 8.6372e-08, 1.0845e-08,
      -4.5255e-10, -1.8718e-10, 1.8733e-11, -3.815e-08, -9.1283e-08, 3.4807e-09, 2.2072e-09, -8.9305e-11, 0.0, -2.7913e-08,
      -3.2203e-08, -3.7321e-09, -9.1196e-11, 0.0, 0.0, 1.0673e-08, 5.3872e-09, 1.1804e-11, 0.0, 0.0, 0.0, -4.9933e-10,
      6.3482e-10, 0.0, 0.0, 0.0, 0.0, 3.5092e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 7.0967e-08, 7.6936e-08, 5.2443e-09, 2.2247e-09,
      6.1675e-10, 8.2994e-11, -2.1472e-08, -9.7214e-08, -2.234e-08, -5.8503e-09, 6.3719e-11, 0.0, 2.9279e-08, 2.1909e-08,
      5.7647e-09, 1.534e-09, 0.0, 0.0, 2.2604e-08, 5.9734e-09, -1.6263e-09, 0.0, 0.0, 0.0, -5.1232e-09, 4.2811e-09,
      0.0, 0.0, 0.0, 0.0, 6.114e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.7751e-08, -5.4794e-08, -8.8588e-09, -1.1083e-09,
      3.137e-10, 1.8263e-08, 1.211e-08, -2.1044e-09, -2.3127e-09, 0.0, -4.7913e-09, -2.8337e-08, 1.2762e-09, 0.0,
      0.0, -1.2443e-08, -1.2824e-08, 0.0, 0.0, 0.0, 4.3388e-09, 0.0, 0.0, 0.0, 0.0, 2.0658e-08, 8.9056e-10, -8.024e-10,
      -1.792e-09, 1.181e-08, -2.378e-08, 3.7848e-09, 0.0, 1.544e-08, -1.6983e-08, 0.0, 0.0, 1.67e-08, 0.0, 0.0,
      0.0, 2.29e-09, 1.0536e-09, 6.2291e-10, 2.556e-09, -9.897e-09, 0.0, 6.1754e-09, 0.0, 0.0, 3.0967e-09, -6.4017e-10,
      4.7554e-09, -4.3949e-09, 4.7948e-09, -9.0057e-10, -4.097e-09, 5.2439e-09, -1.4211e-08, 4.1824e-09, -7.6253e-09,
      3.3752e-10, -1.0101e-08, -1.8347e-08, 1.8852e-08, 1.6176e-08, -7.902e-09, -1.4186e-09, 1.3705e-08, 1.1783e-08,
      -3.2263e-09, -1.4362e-08, 1.3473e-08, 3.0751e-09, -3.4048e-09, -1.8096e-08, 7.0819e-09, -1.5495e-09, 3.069e-09,
      -2.5809e-08, -7.5388e-09, 1.9545e-08, 1.0962e-10, -4.875e-08, -1.1882e-09, 3.7781e-08, -4.718e-09, -7.1704e-09,
      -1.3681e-08, 1.1367e-08, -4.0652e-09, -2.4855e-08, -1.9151e-09, -6.4772e-11, -3.9706e-10, 9.8266e-09, -1.6567e-09,
      3.7519e-09, -9.9031e-10, -5.1658e-09, 1.3312e-09, 7.4932e-09, -3.0818e-09, -7.1365e-09, -8.8307e-10, -3.3802e-09,
      7.1838e-09, -6.1197e-10, -6.3064e-09, 3.2756e-10, 3.4525e-09, 6.8762e-09, -5.7945e-09, -9.2092e-09, 9.7404e-09,
      4.7419e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.016796, -0.10432, 0.082146, 0.0054216, -0.0031638, -0.92327,
      -2.0598, -1.8123, 0.017629, -0.010199, 0.10759, -0.033125, 0.039406, 0.0026343, 0.0014932, 0.19363, 0.0031254,
      -0.1687, -0.0010427, -0.30643, 0.0041413, 0.22234, -0.0023878, 0.031131, -0.0277, 0.21313, -0.0052885, 0.14579,
      -0.0019702, -0.069706, -0.00044598, -0.021102, 0.00080371, 0.008997, 0.00032847, -0.017246, 0.0029688, 0.0,
      0.0]
    - [-1.5125e-08, 7.8375e-09, -3.405e-08, -1.9192e-09, 1.7144e-10, -1.704e-10, 3.6077e-08, 2.1018e-08, -1.2478e-08,
      1.0468e-09, 8.6285e-10, -4.1654e-11, -1.9629e-08, -7.1001e-09, -4.6434e-09, -5.027e-10, 1.9901e-10, -9.2899e-12,
      -2.9131e-09, -7.7181e-09, 9.0355e-10, -2.0944e-10, 2.6607e-12, 0.0, -9.4776e-10, -5.4499e-09, -4.8739e-12,
      -9.8726e-12, 0.0, 0.0, 5.7158e-10, -4.9505e-11, 3.9637e-12, 0.0, 0.0, 0.0, 2.417e-11, -1.1764e-11, 0.0, 0.0,
      0.0, 0.0, 1.218e-08, 2.1669e-09, 4.2909e-08, 2.5919e-09, 1.9841e-10, -2.9672e-10, -1.0218e-07, -4.5513e-08,
      -5.2165e-09, 1.6741e-09, 4.6266e-10, -8.3266e-11, 2.1982e-08, 6.9793e-09, -7.5736e-09, -1.8291e-09, 1.2706e-10,
      0.0, 7.6472e-10, 3.6869e-10, 1.9487e-09, 4.1678e-12, 0.0, 0.0, 1.936e-10, -1.911e-09, 3.4063e-11, 0.0, 0.0,
      0.0, 1.564e-10, -2.7022e-10, 0.0, 0.0, 0.0, 0.0, 1.7121e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.7485e-08, 1.0827e-08,
      -3.8151e-08, -2.931e-09, 5.4704e-10, -2.9175e-10, 4.5573e-08, 4.3076e-08, -1.6533e-08, 1.7856e-09, 4.7512e-10,
      0.0, -2.3922e-08, -3.4079e-09, -4.0202e-09, -7.1132e-10, 0.0, 0.0, -3.3195e-09, -7.4502e-09, 1.225e-09, 0.0,
      0.0, 0.0, -9.3736e-10, -6.246e-09, 0.0, 0.0, 0.0, 0.0, 6.2428e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.5595e-09, -1.1548e-09,
      1.2732e-08, 1.8373e-09, -1.2761e-10, -3.1596e-08, 5.6898e-09, -3.0798e-09, -3.1429e-10, 0.0, 3.6651e-09, -1.4151e-09,
      4.1873e-10, 0.0, 0.0, -4.2022e-10, -1.9168e-09, 0.0, 0.0, 0.0, 7.2859e-10, 0.0, 0.0, 0.0, 0.0, -2.935e-09,
      9.3087e-09, -4.6276e-09, 2.5653e-10, 9.4145e-09, 1.1237e-08, 2.1347e-09, 0.0, -7.8846e-10, 6.2747e-09, 0.0,
      0.0, 1.9183e-09, 0.0, 0.0, 0.0, -4.9721e-10, 1.0191e-09, -3.317e-09, 3.0923e-09, 5.3222e-09, 0.0, -1.1254e-09,
      0.0, 0.0, -1.3459e-09, 4.3116e-10, 2.7657e-09, 4.6301e-09, -1.3201e-09, -8.2145e-10, 4.6417e-09, 9.329e-10,
      -2.1403e-09, -1.3387e-08, 4.5894e-09, 5.6114e-09, -7.7743e-09, -2.5067e-09, -2.0766e-08, 1.7327e-08, -8.5049e-09,
      -1.2996e-08, 2.8915e-09, -1.9019e-09, 2.3976e-08, -4.5771e-09, 4.9502e-09, 3.1049e-09, -7.2748e-09, -2.9456e-08,
      2.1802e-08, 5.8962e-08, -2.1342e-08, -1.1855e-08, -7.0952e-09, 1.6775e-08, 1.4823e-08, -2.3933e-08, -1.2131e-08,
      5.3824e-08, 1.4156e-08, 5.2376e-08, -1.032e-07, -1.9925e-08, 1.453e-08, -2.4131e-08, -3.5988e-09, -1.6334e-08,
      2.8338e-08, 1.3019e-08, -4.3941e-09, 6.3917e-09, -6.7559e-10, -1.0264e-08, -2.555e-09, -9.9788e-09, 3.1843e-09,
      -1.207e-08, 6.597e-10, 1.5611e-09, -5.5405e-10, 6.2744e-10, 9.7572e-10, 3.324e-10, 1.1206e-10, 6.3836e-09,
      -7.7192e-10, 1.7691e-09, -2.0141e-09, 4.4486e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.17289, -0.17636, -0.028125,
      -0.016169, 0.012805, -0.34529, 0.11038, 0.25498, -0.0049673, 0.17256, -0.026463, 0.0038513, -0.076748, -0.0010085,
      -0.0019524, -0.14822, -0.0016822, 0.006256, -0.0012675, 0.031641, 0.0053794, 0.33921, -0.0011353, 0.21051,
      -0.00022354, 0.14148, -0.0019666, -1.2446, 0.0013879, -0.0050713, -0.00056875, -0.074991, -0.00026436, 0.14884,
      -0.0003653, 0.1183, 0.00060981, 0.0, 0.0]
    - [-3.1412e-08, -6.3541e-10, -1.1428e-08, -3.6726e-09, -3.6132e-10, 4.3424e-10, -6.0922e-09, 6.2687e-08, 2.064e-08,
      -7.2012e-10, -1.2953e-09, 5.1422e-11, -1.9254e-08, 3.2123e-09, 8.2448e-09, 1.4089e-09, -2.2228e-10, 1.6673e-11,
      -1.0845e-09, 4.736e-09, -1.7141e-09, 4.122e-10, 2.4148e-12, 0.0, 2.9866e-09, 7.8226e-09, -1.0454e-10, 6.9065e-12,
      0.0, 0.0, -1.4327e-09, 2.3228e-10, -7.0191e-12, 0.0, 0.0, 0.0, -5.8641e-11, 9.1995e-12, 0.0, 0.0, 0.0, 0.0,
      1.0764e-07, 2.6071e-09, 6.354e-08, 6.9741e-09, -1.1456e-09, 6.0075e-10, 9.5293e-08, -1.1805e-07, 2.9803e-08,
      -2.12e-09, -1.1431e-09, 2.1198e-10, 8.1825e-08, 3.1833e-08, 1.0899e-08, 2.5186e-09, -2.636e-10, 0.0, 1.5947e-08,
      2.0191e-08, -3.7193e-09, -3.8972e-11, 0.0, 0.0, -3.3933e-09, 5.1126e-09, -5.7042e-11, 0.0, 0.0, 0.0, -7.4859e-10,
      1.0861e-09, 0.0, 0.0, 0.0, 0.0, -9.0414e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.7683e-08, -5.5378e-09, -1.513e-08,
      -3.1827e-09, -8.3421e-10, 6.3166e-10, -1.3551e-08, 7.2628e-08, 2.4533e-08, -1.5254e-09, -1.1703e-09, 0.0,
      -2.8684e-08, -4.6445e-09, 7.1159e-09, 1.3721e-09, 0.0, 0.0, -5.3424e-09, 6.0905e-09, -2.442e-09, 0.0, 0.0,
      0.0, 2.6109e-09, 9.5523e-09, 0.0, 0.0, 0.0, 0.0, -1.667e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 3.6174e-08, -5.2951e-09,
      2.1232e-08, 1.0745e-09, -3.7085e-11, 3.3343e-08, -3.6672e-08, 8.3496e-09, 1.495e-10, 0.0, 1.8441e-08, 1.418e-08,
      -9.9559e-10, 0.0, 0.0, 3.904e-09, 1.0887e-08, 0.0, 0.0, 0.0, -2.3092e-09, 0.0, 0.0, 0.0, 0.0, -1.4973e-08,
      -2.7725e-09, -4.2538e-10, -4.9669e-10, -1.7968e-08, 8.7592e-09, 2.1591e-09, 0.0, -8.0025e-09, -7.726e-09,
      0.0, 0.0, -5.26e-09, 0.0, 0.0, 0.0, -2.035e-09, -9.5528e-11, -2.0573e-09, -4.5611e-09, 8.7673e-09, 0.0, -5.1959e-09,
      0.0, 0.0, -4.1742e-09, 2.3428e-10, -5.2084e-09, 7.3351e-09, -4.4785e-09, -3.8192e-09, 1.1966e-08, -1.5186e-09,
      1.0223e-08, -2.6031e-08, 1.1262e-08, 1.1352e-08, -1.3998e-08, 1.2979e-09, 5.4877e-09, 4.5813e-08, -7.5081e-09,
      -1.3451e-08, 1.5212e-09, 4.1294e-09, -1.859e-08, -1.9514e-08, -2.8453e-09, 2.8158e-09, -7.8052e-09, -3.4763e-08,
      4.0529e-08, 1.8618e-08, -1.2673e-08, -8.515e-09, 3.5846e-12, -2.5422e-08, 2.6326e-08, 3.045e-08, -9.1239e-09,
      -1.9365e-08, 7.3334e-09, 2.3178e-08, -2.6161e-08, -8.3556e-09, 4.4856e-09, 6.8832e-09, -2.3117e-10, -6.3323e-09,
      1.5169e-08, 1.2635e-09, 4.156e-09, 2.141e-09, -4.3719e-10, 2.3447e-10, 2.772e-09, -7.026e-09, 3.182e-09, 4.1006e-09,
      1.2921e-09, 6.7783e-09, -1.0931e-08, -4.5951e-09, 3.892e-10, 5.2257e-10, -2.0353e-09, -5.1543e-09, 2.7807e-09,
      8.9431e-09, -5.2221e-09, -4.7845e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5586, -0.1036, -0.038769, 0.0079339,
      -0.0063555, -0.26527, 0.99693, 0.052166, 0.0016566, 0.63777, 0.094571, 0.0023186, -0.014771, 0.0025927, -0.00052341,
      0.028338, 0.0061428, -0.17806, 0.0015408, 0.27811, -0.013617, 0.0063543, 0.00051924, 0.29125, 0.064626, 0.07345,
      0.00010139, -0.32199, -0.0055186, -0.041178, -0.00076105, -0.19864, 0.00026016, 0.20761, -0.00079402, 0.0091836,
      0.0016503, 0.0, 0.0]
    - [5.8377e-09, 1.0292e-08, 1.0126e-09, 5.7327e-10, -1.0217e-10, -2.198e-11, -1.8567e-08, -2.674e-09, 1.9967e-09,
      2.3399e-10, 4.1166e-11, 4.8837e-12, -8.4675e-10, -5.587e-09, -6.9957e-10, -2.0427e-10, 7.8736e-12, 2.5719e-14,
      5.2386e-09, 9.7637e-10, 6.1796e-11, -4.485e-11, -9.0273e-13, 0.0, -2.0448e-09, -3.4872e-10, 5.4283e-13, -2.3297e-12,
      0.0, 0.0, 9.678e-11, -4.8966e-11, 1.6401e-12, 0.0, 0.0, 0.0, 1.9754e-11, -1.3705e-11, 0.0, 0.0, 0.0, 0.0,
      -1.3312e-08, -1.3073e-08, -1.7616e-09, -1.5475e-09, -1.6983e-11, 4.4533e-11, 1.6909e-08, 5.2633e-09, 2.6486e-10,
      -2.096e-10, -6.2026e-11, -1.1068e-11, -4.1438e-09, 6.4204e-09, 8.176e-10, 5.0227e-11, -1.0841e-11, 0.0, -1.3006e-08,
      -4.3125e-09, 4.2208e-10, 6.3636e-11, 0.0, 0.0, 3.1417e-09, -1.7101e-09, -2.3396e-11, 0.0, 0.0, 0.0, 4.5228e-10,
      -1.1171e-10, 0.0, 0.0, 0.0, 0.0, 1.9986e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.386e-09, 1.8667e-09, 2.2849e-09, 7.6124e-10,
      -9.1591e-11, -6.0041e-11, -5.3045e-10, -3.2753e-09, 1.888e-09, 9.2921e-11, 2.4765e-11, 0.0, -3.051e-09, -5.5738e-09,
      -6.4624e-10, -4.6245e-11, 0.0, 0.0, 7.7948e-09, 5.4322e-10, 2.9927e-11, 0.0, 0.0, 0.0, -1.9321e-09, -3.5923e-10,
      0.0, 0.0, 0.0, 0.0, 5.9458e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3789e-09, 4.2608e-09, -1.4949e-09, -6.5505e-10,
      -7.3179e-11, -1.0595e-08, 1.6792e-10, 1.2051e-09, 3.2725e-10, 0.0, 3.5843e-09, -5.2076e-10, -6.8188e-10, 0.0,
      0.0, -3.6632e-09, 1.8093e-10, 0.0, 0.0, 0.0, 8.4876e-10, 0.0, 0.0, 0.0, 0.0, 1.2421e-09, -7.4544e-09, 1.2998e-09,
      1.2326e-10, 1.4538e-08, 2.9922e-11, -2.9969e-10, 0.0, -3.9466e-10, 4.805e-10, 0.0, 0.0, 2.7332e-09, 0.0, 0.0,
      0.0, 4.6851e-10, -7.3363e-11, 6.2383e-10, 1.7897e-10, -1.1239e-09, 0.0, 2.1553e-10, 0.0, 0.0, 7.444e-10, 4.6684e-10,
      -1.4767e-09, -8.5688e-10, 3.5582e-10, -9.1929e-11, -9.3303e-10, -1.4718e-09, 6.2372e-09, 1.8256e-09, -2.9997e-10,
      2.9188e-10, -4.5515e-09, -4.1308e-09, -1.7087e-09, 1.8737e-09, -3.6783e-09, -6.6875e-10, 6.1557e-09, 8.776e-09,
      -1.1625e-08, -4.4122e-09, 4.8119e-09, 5.1958e-10, 2.6816e-09, 6.9202e-09, -6.002e-09, -9.1646e-09, 5.1286e-09,
      -7.4547e-10, -4.4163e-11, 3.2432e-10, -1.3702e-10, 2.7901e-09, -2.4993e-09, -9.1625e-10, -3.2556e-09, -8.7558e-09,
      1.7382e-08, -5.667e-10, -3.2293e-09, -3.8826e-09, -6.2082e-09, -1.5363e-08, 2.6667e-08, 9.1662e-09, -5.7355e-09,
      3.0967e-09, -1.1877e-08, -2.9766e-08, 4.9906e-08, 9.4067e-09, -1.152e-08, -2.6692e-09, 2.8541e-08, 7.851e-08,
      -1.3877e-07, -2.967e-08, 2.984e-08, 9.99e-10, -1.7217e-08, -5.0066e-08, 9.0018e-08, 1.8604e-08, -1.8942e-08,
      -6.0058e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011817, -0.067348, -0.0090621, -0.05028, 0.0024765, -0.28619,
      -0.40493, -0.2153, -0.0035212, 0.063409, -0.059698, -0.0001107, -0.038112, -0.0013366, -0.00089001, -0.06972,
      -0.0025078, 0.0045931, -0.00089795, 0.038221, 0.0039306, 0.09243, -0.00043862, 0.026679, -0.0025465, 0.1173,
      -0.00012679, 0.35625, 0.0018316, -0.34636, 6.4154e-05, -0.29957, 0.0004079, 0.3934, -0.00087474, -0.037331,
      -0.00022925, 0.0, 0.0]
    - [-3.3551e-08, -3.1302e-08, 1.261e-08, 1.3479e-10, -3.789e-10, -6.2282e-12, -1.4236e-08, 6.5537e-08, 7.3708e-09,
      1.7188e-12, 3.7468e-11, -4.649e-11, -2.7885e-08, -6.7904e-09, -4.0519e-10, -7.9285e-10, 1.1066e-10, -1.2483e-11,
      1.1199e-08, 1.1222e-10, 1.0012e-09, -1.8437e-10, 1.6597e-12, 0.0, -1.3101e-09, -2.8032e-09, -4.6128e-11, -7.8172e-12,
      0.0, 0.0, 9.3566e-11, -1.2283e-10, 3.3385e-12, 0.0, 0.0, 0.0, 1.9336e-11, -4.0044e-12, 0.0, 0.0, 0.0, 0.0,
      5.7329e-08, 7.6597e-08, -3.1169e-08, -2.0548e-09, 1.0996e-11, 4.4554e-11, 2.0338e-08, -1.2443e-07, 6.9742e-10,
      1.0614e-09, 3.319e-10, -8.4649e-11, 4.162e-08, 2.614e-08, 5.8367e-10, -6.1291e-10, 1.5913e-10, 0.0, -2.3885e-08,
      -7.858e-09, 1.6055e-09, -1.6396e-11, 0.0, 0.0, 1.3624e-10, -2.9118e-09, -6.2352e-11, 0.0, 0.0, 0.0, 7.3909e-10,
      -4.3144e-10, 0.0, 0.0, 0.0, 0.0, 2.3906e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.0764e-08, -4.248e-08, 1.6841e-08,
      6.1602e-10, -4.6563e-10, -5.0105e-11, -1.3079e-08, 7.833e-08, 5.1273e-09, -4.9626e-10, 1.1088e-10, 0.0, -3.1805e-08,
      -1.5817e-08, -5.0245e-10, -9.1932e-10, 0.0, 0.0, 1.415e-08, 2.3003e-10, 1.4811e-09, 0.0, 0.0, 0.0, -1.1788e-09,
      -3.6419e-09, 0.0, 0.0, 0.0, 0.0, 8.7038e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.063e-08, 1.7845e-08, -7.7988e-09,
      -7.2907e-10, 2.4837e-10, 9.0854e-09, -2.6606e-08, -1.4915e-09, 4.6595e-10, 0.0, 1.0267e-08, 4.4037e-09, -7.2644e-10,
      0.0, 0.0, -9.6444e-09, -1.308e-09, 0.0, 0.0, 0.0, -2.3498e-10, 0.0, 0.0, 0.0, 0.0, -6.5252e-09, -7.4642e-09,
      5.8244e-09, 4.8015e-10, -2.16e-09, 1.1653e-08, -2.8324e-09, 0.0, -1.1451e-09, -9.1155e-09, 0.0, 0.0, 3.5892e-09,
      0.0, 0.0, 0.0, -1.205e-09, -1.1121e-09, 3.2705e-09, -2.3411e-09, 1.1446e-08, 0.0, -2.581e-09, 0.0, 0.0, -3.7898e-09,
      -8.533e-10, -4.827e-09, 1.1503e-08, -3.6317e-09, -6.1885e-09, 1.4845e-08, 2.2886e-09, 1.5464e-08, -4.1406e-08,
      1.3795e-08, 2.0355e-08, -3.0097e-08, -7.7619e-09, -1.5013e-08, 7.0219e-08, -2.5338e-08, -3.0484e-08, 1.339e-08,
      9.7508e-09, -7.4791e-09, -2.0585e-08, 9.33e-09, 7.5798e-09, 6.584e-09, -1.1936e-09, -7.9806e-09, -2.953e-08,
      1.2346e-08, -1.8709e-08, -1.5385e-09, -8.9465e-09, 1.4832e-08, 2.4874e-09, -1.2859e-08, 2.1156e-08, -1.0715e-08,
      -4.3825e-08, 6.1384e-08, -1.4099e-08, 3.3878e-10, -7.7162e-09, -2.3795e-10, -1.4613e-09, 1.723e-09, 7.7883e-09,
      1.2102e-09, 4.6465e-09, 7.1669e-09, 3.5446e-08, -4.5357e-08, -7.3896e-09, 3.8874e-09, -3.137e-09, -3.8356e-09,
      -6.8616e-09, 1.1228e-08, 2.391e-09, -3.3869e-09, -1.2508e-10, 6.0428e-10, -8.083e-09, 6.7507e-09, 1.0456e-09,
      1.5849e-10, -8.9271e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.69824, -0.10491, -0.053776, -0.029916, 0.013538,
      1.109, -0.058623, 0.21821, -0.0092832, -0.7963, -0.031563, 0.0079112, 0.10487, -0.0015721, 0.0022354, 0.088684,
      -0.003373, 0.13134, -0.0013081, 0.14784, 0.009475, -0.63516, -0.00053473, -0.58397, -0.029163, -0.34643, 0.00052012,
      0.33152, -0.00052369, 0.52316, -0.0006881, 0.58828, 8.5439e-05, -0.2869, 0.00010552, -0.48833, 0.00072816,
      0.0, 0.0]
    - [-1.5661e-09, 9.7762e-08, 2.3295e-08, 1.8204e-09, -9.0107e-11, -1.7293e-10, -1.2944e-07, -3.6506e-08, -1.0629e-09,
      2.0002e-10, 3.7022e-10, -2.5688e-11, 2.5746e-08, -1.3667e-09, -2.3461e-09, -6.3803e-10, 2.4837e-12, -1.0489e-11,
      -3.1368e-09, -1.9317e-09, 7.8346e-10, -6.1516e-11, 7.7386e-13, 0.0, 1.6263e-09, -5.8126e-10, 4.9987e-12, 8.4151e-14,
      0.0, 0.0, -1.586e-10, 4.1048e-11, 7.2348e-13, 0.0, 0.0, 0.0, -2.5105e-11, 2.0706e-12, 0.0, 0.0, 0.0, 0.0,
      -6.3858e-09, -1.7081e-07, -6.2781e-08, -4.2415e-09, 5.4715e-10, -1.5627e-10, 2.2763e-07, 5.804e-08, -1.3328e-08,
      -7.8996e-11, 4.3608e-10, -9.4966e-11, -5.3312e-08, 1.1366e-08, -1.1491e-09, -2.5893e-10, 1.4704e-10, 0.0,
      6.9261e-09, -8.1781e-10, 1.1641e-09, -3.8505e-11, 0.0, 0.0, -4.1e-09, -1.9734e-09, 1.3437e-12, 0.0, 0.0, 0.0,
      2.8075e-10, -1.9761e-10, 0.0, 0.0, 0.0, 0.0, 6.0064e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2739e-09, 1.198e-07,
      2.9242e-08, 2.3681e-09, -5.6502e-11, -2.464e-10, -1.6283e-07, -4.4607e-08, -2.3863e-09, 2.6366e-10, 4.434e-10,
      0.0, 3.04e-08, -6.1795e-09, -2.495e-09, -7.7956e-10, 0.0, 0.0, -5.9128e-09, -2.2244e-09, 9.8492e-10, 0.0,
      0.0, 0.0, 1.7554e-09, -9.2062e-10, 0.0, 0.0, 0.0, 0.0, -1.109e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5198e-09, -5.9384e-08,
      -1.773e-08, -1.4339e-09, 3.5843e-10, 7.8958e-08, 1.6166e-08, -5.0398e-09, 3.3068e-10, 0.0, -1.476e-08, 3.6598e-09,
      -4.8708e-10, 0.0, 0.0, 2.4132e-09, 2.6304e-10, 0.0, 0.0, 0.0, -1.7014e-09, 0.0, 0.0, 0.0, 0.0, -1.5077e-09,
      1.7427e-08, 5.195e-09, 4.9223e-10, -2.984e-08, 8.603e-09, -3.355e-09, 0.0, -2.2993e-10, -6.6618e-09, 0.0,
      0.0, -4.0004e-09, 0.0, 0.0, 0.0, -6.8288e-10, 3.7313e-09, 3.6213e-09, -6.3729e-09, 5.2228e-09, 0.0, 8.3539e-10,
      0.0, 0.0, -2.3278e-09, 3.0044e-09, -5.6615e-09, 7.41e-09, -6.6561e-10, -3.09e-09, 8.4427e-09, -5.1298e-09,
      9.6824e-09, -2.6227e-08, 3.612e-09, 9.1973e-09, -1.2947e-08, 6.315e-10, 2.1299e-09, 3.8958e-08, -8.4786e-09,
      -1.1267e-08, 1.654e-09, -7.437e-10, -5.3299e-09, -7.4123e-10, 1.5555e-09, 9.648e-10, 1.8715e-09, -1.5988e-09,
      1.0805e-08, -4.4751e-08, 1.2164e-08, 3.5782e-09, 4.5284e-09, 9.7343e-09, -8.8467e-09, -6.0538e-08, 1.9083e-08,
      -1.4841e-09, 8.4514e-09, 2.4073e-08, -3.7213e-08, -3.6071e-09, 1.6203e-10, 1.1515e-08, 7.4728e-09, 2.1877e-08,
      -1.9913e-08, -3.4079e-09, 2.9817e-09, -7.6812e-09, -1.9054e-08, -6.2853e-08, 7.4949e-08, 2.5814e-08, -1.4893e-08,
      9.4239e-09, 1.6992e-09, 4.4393e-09, -6.4646e-09, 2.559e-09, -2.2007e-10, -9.1268e-10, 4.3516e-09, 1.8636e-08,
      -2.3549e-08, -1.3029e-08, 6.9908e-09, -2.3582e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.10164, 0.13542, -0.014884,
      0.014805, 0.0071661, 0.29928, -0.19011, 0.17027, -0.0012399, -0.19113, 0.01152, 0.0024989, 0.019582, 6.5595e-05,
      0.00035123, -0.033815, -0.00066641, 0.10992, 0.00018316, 0.18672, 0.0031557, -0.38894, 0.0002479, -0.21806,
      -0.036187, -0.22305, 0.00091569, -0.36732, 0.00085583, 1.4888, 4.4922e-05, -1.7225, 0.0011155, 0.098004, 0.00039157,
      0.16953, -0.00054382, 0.0, 0.0]
    - [-2.2625e-08, -9.5977e-08, -6.4527e-09, 9.8177e-11, -8.2317e-11, 8.3459e-11, 6.2102e-09, -2.8742e-08, 4.3137e-10,
      -1.6201e-10, -2.7581e-10, 2.2922e-11, -5.0214e-09, 5.9188e-09, 1.2154e-09, 5.1218e-10, -2.3809e-11, 8.6303e-12,
      4.1698e-09, 1.5026e-09, -6.8123e-10, 4.2068e-11, -1.0799e-12, 0.0, -1.0767e-09, 5.7653e-10, 3.3703e-12, 1.0692e-12,
      0.0, 0.0, 1.9168e-10, 8.9165e-13, -1.2445e-12, 0.0, 0.0, 0.0, 1.6502e-11, 8.1623e-13, 0.0, 0.0, 0.0, 0.0,
      4.6796e-08, 1.652e-07, 2.5058e-08, 4.7282e-10, -1.3024e-10, 1.3473e-10, -6.171e-09, 5.4913e-08, 9.837e-09,
      -1.0743e-10, -3.3759e-10, 7.2916e-11, 1.33e-08, -1.448e-08, 8.2073e-10, 4.4913e-10, -1.163e-10, 0.0, -7.9184e-09,
      1.4317e-09, -9.1758e-10, 3.6124e-11, 0.0, 0.0, 3.1942e-09, 1.6659e-09, 2.0927e-12, 0.0, 0.0, 0.0, -2.0712e-10,
      1.685e-10, 0.0, 0.0, 0.0, 0.0, -3.0528e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.6141e-08, -1.1308e-07, -8.6845e-09,
      -2.1552e-10, -1.3573e-10, 1.3697e-10, 1.3541e-08, -3.325e-08, 2.0097e-09, -1.9984e-10, -2.8625e-10, 0.0, -5.5947e-09,
      9.5433e-09, 1.1684e-09, 5.3155e-10, 0.0, 0.0, 7.0263e-09, 1.7507e-09, -7.0311e-10, 0.0, 0.0, 0.0, -1.2011e-09,
      7.137e-10, 0.0, 0.0, 0.0, 0.0, 1.8773e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.5879e-08, 5.1173e-08, 7.0862e-09, 1.0221e-10,
      -1.6153e-10, -5.4811e-09, 1.7771e-08, 3.8634e-09, -2.6553e-10, 0.0, 3.8295e-09, -5.0292e-09, 6.4823e-11, 0.0,
      0.0, -2.8314e-09, 6.6295e-10, 0.0, 0.0, 0.0, 1.2544e-09, 0.0, 0.0, 0.0, 0.0, -9.1852e-10, -1.1269e-08, -1.7944e-09,
      -4.7834e-10, 9.7573e-09, -9.8648e-09, 2.3555e-09, 0.0, 1.5314e-09, 3.9095e-09, 0.0, 0.0, 3.4004e-09, 0.0,
      0.0, 0.0, 4.2332e-11, -3.3861e-09, -1.4976e-09, 1.8286e-09, -7.8813e-09, 0.0, 4.1158e-10, 0.0, 0.0, 9.5577e-10,
      -3.2184e-09, 2.3257e-09, -6.4554e-09, 9.157e-10, 2.3922e-09, -4.6893e-09, 6.2362e-09, -5.437e-09, 1.9226e-08,
      -3.0585e-09, -6.9013e-09, 1.0861e-08, 1.6517e-09, 3.9113e-09, -1.9049e-08, 4.7313e-09, 7.0182e-09, -4.5124e-09,
      -5.7727e-09, 1.5146e-09, -6.5219e-09, -4.1927e-10, 8.8785e-10, -7.6513e-10, -1.5777e-09, -9.1795e-09, 2.5813e-08,
      -5.8965e-09, -7.0556e-10, -5.7177e-09, -1.4789e-08, -3.2683e-09, 2.989e-08, -8.6694e-09, -1.9978e-09, -6.8495e-09,
      -1.2474e-08, -6.3236e-09, -1.5793e-10, 3.9996e-10, -4.4654e-09, 6.1969e-09, 1.4553e-08, 1.1129e-08, 6.0924e-09,
      1.4624e-09, 1.0401e-09, -2.2222e-09, -3.6568e-09, -6.4484e-09, -7.8541e-09, 8.3485e-10, -2.3397e-09, 1.3679e-10,
      2.4933e-09, -1.2708e-08, -4.1971e-09, -1.7855e-10, -2.3265e-11, -9.7754e-10, -6.3349e-09, 1.1473e-08, 3.7829e-09,
      -8.2222e-10, 1.8366e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1832, -0.106, -0.0039601, 0.0082974, -0.0028624,
      3.5164, 0.23181, 0.004387, 0.00031287, -2.5863, -0.044336, 0.0010271, 0.4986, -0.0014144, 0.012329, 0.87739,
      -0.0022664, 0.040484, 7.3913e-07, -0.52145, 0.00068709, -1.5054, 0.00097215, -0.87121, 0.01642, -1.2181, 0.00032948,
      -1.2826, 0.00036338, 3.9919, -0.0022129, -0.075085, -5.4595e-05, -0.65379, -1.0182e-05, -1.7341, 0.00058179,
      0.0, 0.0]
    - [4.6763e-08, 7.4971e-08, 1.319e-08, 4.568e-09, -8.9149e-10, 7.696e-11, 1.1295e-09, -8.4903e-08, 1.5973e-08,
      9.087e-10, -1.5028e-09, 7.1121e-11, 3.5237e-08, 3.3614e-08, 3.4594e-09, 1.1732e-09, -1.0759e-11, 3.0005e-11,
      1.4722e-08, 1.6754e-08, -1.1281e-09, -1.5258e-10, -8.3106e-12, 0.0, -7.1563e-09, 3.4786e-10, 6.4531e-11, 2.0057e-13,
      0.0, 0.0, 1.2667e-09, -6.5592e-10, -4.6922e-12, 0.0, 0.0, 0.0, 1.5041e-10, 2.4229e-11, 0.0, 0.0, 0.0, 0.0,
      -5.0024e-08, -1.3456e-07, 3.3785e-08, -6.5004e-09, -8.5891e-10, 7.6678e-10, 5.1306e-08, 1.7959e-07, 4.9549e-08,
      3.149e-09, -1.3829e-09, 2.3931e-10, -5.3684e-08, -2.5869e-08, 7.8604e-09, 2.4018e-09, -4.3029e-10, 0.0, -2.9477e-08,
      -3.8288e-09, -1.6472e-09, 1.7096e-10, 0.0, 0.0, 1.575e-08, 1.2862e-09, -9.7679e-11, 0.0, 0.0, 0.0, 5.9701e-10,
      -4.786e-10, 0.0, 0.0, 0.0, 0.0, 4.4262e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.2902e-08, 8.6545e-08, 1.3956e-08, 4.3868e-09,
      -1.6534e-09, 3.7475e-10, 1.0398e-08, -9.7878e-08, 2.2344e-08, -6.6977e-10, -9.1326e-10, 0.0, 4.4245e-08, 3.9088e-08,
      2.0102e-09, 7.668e-10, 0.0, 0.0, 2.7208e-08, 1.8708e-08, -4.4028e-10, 0.0, 0.0, 0.0, -7.3191e-09, -4.9578e-10,
      0.0, 0.0, 0.0, 0.0, 1.2587e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8891e-08, -4.1277e-08, 7.9969e-09, -2.5892e-09,
      -3.0479e-10, 2.6389e-08, 4.7085e-08, 1.7449e-08, -1.1989e-10, 0.0, -1.5098e-08, -1.6066e-09, -4.1012e-09,
      0.0, 0.0, -1.3614e-08, 5.9986e-09, 0.0, 0.0, 0.0, 4.9071e-09, 0.0, 0.0, 0.0, 0.0, 1.8485e-08, 3.6145e-10,
      3.857e-09, -2.607e-09, 1.1495e-08, -5.1091e-09, 6.5456e-09, 0.0, 8.2148e-09, -1.9369e-09, 0.0, 0.0, 1.4894e-08,
      0.0, 0.0, 0.0, 1.9826e-09, 4.7368e-10, 4.8215e-10, 2.3541e-09, -8.3984e-09, 0.0, 4.9758e-09, 0.0, 0.0, 3.0969e-09,
      -9.7752e-10, 3.7968e-09, -5.2501e-09, 3.8176e-09, 1.1727e-09, -5.8477e-09, 4.7558e-09, -8.7065e-09, 1.5126e-08,
      -7.4232e-09, -2.6974e-09, -1.5636e-09, -1.0474e-08, 2.2983e-09, -1.2479e-08, -3.2156e-09, 1.1926e-09, 6.6017e-09,
      2.316e-09, 9.1852e-09, -5.7027e-09, 1.0264e-08, 1.5973e-09, 2.9036e-09, 1.5921e-08, -2.5058e-08, 4.457e-09,
      5.8287e-09, -6.007e-09, -4.5324e-09, 7.9041e-09, 2.5972e-09, 1.1324e-08, -7.4249e-09, 1.7054e-08, -4.5126e-10,
      4.1712e-09, -1.4986e-08, 7.5331e-09, -2.5287e-10, -9.2219e-09, -7.8918e-10, 6.1114e-09, -9.6202e-09, -3.6997e-09,
      -2.7648e-09, -1.2149e-09, -4.002e-09, -1.6768e-08, 1.4612e-08, 8.4866e-09, -4.4271e-09, -1.7898e-09, -1.6729e-11,
      -3.4733e-09, 7.4028e-09, 2.7257e-09, -1.1505e-09, 2.0752e-11, 3.1555e-09, 9.42e-09, -8.9211e-09, -8.1019e-09,
      5.9897e-09, 2.8239e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.25817, -0.20487, -0.26351, -0.032065, -0.027404, 0.025254,
      1.3355, 1.2704, -0.026139, 0.41401, -0.055537, 0.031734, -0.079419, -0.0035861, -0.0019109, -0.12305, -0.0082251,
      -0.044617, 0.003058, 0.11366, 0.0091952, 0.24852, 0.001197, 0.055978, -0.024441, 0.19783, 0.002644, 0.051618,
      -0.0091789, -0.39893, -2.4652e-05, -0.36752, -0.00035367, 0.21024, -0.00069499, 0.2938, 0.0021736, 0.0, 0.0]
    - [-1.5279e-09, -3.0022e-08, -1.9927e-08, -2.6538e-09, 3.0839e-11, 7.0745e-11, 5.211e-08, 6.5384e-08, 7.2767e-10,
      2.0605e-10, 8.1653e-11, -8.4921e-12, -4.3322e-08, -1.3731e-08, 4.9993e-10, 3.9408e-10, 1.2847e-11, 2.0334e-12,
      7.2981e-09, -3.8046e-09, -4.9385e-10, 5.7523e-11, 9.2975e-13, 0.0, -5.0049e-10, -1.0755e-09, -6.3413e-11,
      -4.356e-12, 0.0, 0.0, 3.6967e-10, 2.7518e-10, 1.3522e-12, 0.0, 0.0, 0.0, -2.2803e-11, 1.7437e-12, 0.0, 0.0,
      0.0, 0.0, 9.5691e-10, 5.6159e-08, 3.4959e-08, 4.8226e-09, 7.9946e-11, -7.9594e-11, -1.0198e-07, -1.2658e-07,
      -5.1972e-09, -9.757e-10, 1.3093e-11, 1.8579e-11, 7.967e-08, 1.6725e-08, -2.5011e-09, -4.3222e-10, -4.2238e-12,
      0.0, -1.3069e-08, 3.896e-09, -5.3724e-10, -2.7168e-11, 0.0, 0.0, 2.1998e-09, 3.0585e-09, 2.7417e-11, 0.0,
      0.0, 0.0, -6.3868e-10, 2.5566e-10, 0.0, 0.0, 0.0, 0.0, -1.1598e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4641e-09,
      -3.6306e-08, -2.2465e-08, -2.8157e-09, 2.4337e-10, 6.9376e-11, 5.9536e-08, 8.1931e-08, -1.2016e-09, 8.3841e-10,
      -1.7432e-10, 0.0, -4.9791e-08, -1.3075e-08, 1.0495e-09, 3.9958e-10, 0.0, 0.0, 9.0711e-09, -3.6277e-09, -4.3458e-10,
      0.0, 0.0, 0.0, -7.9649e-10, -1.0467e-09, 0.0, 0.0, 0.0, 0.0, 4.436e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0138e-09,
      1.7611e-08, 1.1306e-08, 1.7386e-09, 3.1249e-11, -3.6513e-08, -1.9625e-08, -1.7666e-09, -3.3103e-10, 0.0, 1.9777e-08,
      2.3587e-09, 2.1517e-09, 0.0, 0.0, -4.4911e-09, -1.5775e-09, 0.0, 0.0, 0.0, 1.5553e-09, 0.0, 0.0, 0.0, 0.0,
      -1.2753e-09, -4.2163e-09, -2.7874e-09, 6.7217e-10, 1.1767e-08, -9.4878e-09, -3.6295e-10, 0.0, -2.116e-10,
      4.9478e-09, 0.0, 0.0, 2.4633e-09, 0.0, 0.0, 0.0, -2.0181e-10, -1.8152e-09, -2.1829e-09, 3.2264e-09, -1.5341e-09,
      0.0, -2.6174e-09, 0.0, 0.0, -4.2458e-10, -2.5581e-09, 2.772e-09, -1.9034e-09, -1.8535e-09, 1.8975e-11, 1.1774e-09,
      7.0548e-09, -3.0824e-09, 3.1563e-09, 5.3225e-09, 1.2157e-09, -1.1728e-09, -5.6365e-09, -1.2675e-08, 8.5689e-09,
      -5.3092e-09, -4.558e-09, -1.022e-10, -2.311e-09, 1.5193e-08, -2.0567e-08, 1.5847e-09, 3.0478e-09, 2.3756e-09,
      3.2359e-09, -2.073e-08, 6.3829e-08, -1.5577e-08, -7.1308e-09, -1.0369e-09, -4.9658e-09, -2.3763e-09, 8.1029e-08,
      -2.3385e-08, 2.6014e-09, -8.6198e-09, -1.8064e-08, 4.2574e-08, 2.5023e-09, 8.46e-10, -1.0717e-08, 9.5242e-09,
      3.0308e-08, -3.7735e-08, -2.0045e-08, 9.1283e-09, 7.3605e-09, -1.0189e-08, -3.1625e-08, 1.8998e-08, 3.0615e-09,
      2.1101e-10, -5.2163e-09, 1.1944e-09, -2.4184e-10, 8.2976e-09, 5.2491e-09, -2.5475e-09, -2.1836e-10, 9.0484e-10,
      5.1434e-09, -4.2465e-09, 5.7743e-10, -2.2362e-09, 4.2156e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.8481, -0.044095,
      0.090364, 0.060972, 0.015287, -1.3577, 0.0023516, -0.16158, 0.0057131, 0.88849, 0.016896, -0.0065423, -0.18479,
      0.0009107, -0.0038337, -0.2232, 0.0027648, -0.15034, -0.0016127, 0.1398, -0.0022914, 0.5649, -0.00083657,
      0.38914, 0.022718, 0.27046, -0.0014958, 0.53066, 0.0023131, 0.19347, -0.0011001, -3.1475, 0.0011167, 0.78724,
      -0.00056585, 1.1104, -4.0277e-05, 0.0, 0.0]
    - [-2.2938e-08, 3.0767e-08, -1.088e-08, -1.876e-11, 1.1787e-09, -2.429e-11, -9.2975e-09, 1.1717e-07, 2.749e-10,
      7.7245e-10, -1.7765e-10, 6.1851e-11, -1.8032e-09, -1.5704e-08, -3.2667e-09, 1.2034e-09, -2.7453e-10, 3.243e-11,
      1.1937e-08, 1.8961e-09, -1.6609e-09, 3.1376e-10, -1.2402e-11, 0.0, -7.107e-09, 1.7964e-09, -7.5365e-11, 2.8582e-12,
      0.0, 0.0, 1.1018e-09, 3.9409e-10, -4.0286e-12, 0.0, 0.0, 0.0, 4.1066e-11, -5.0558e-12, 0.0, 0.0, 0.0, 0.0,
      4.8933e-08, -6.6994e-08, 1.7505e-08, -1.8832e-10, -2.0101e-09, -4.0071e-10, 3.0383e-08, -2.2462e-07, -6.4864e-09,
      9.4977e-10, -4.6109e-10, 1.388e-10, 4.9872e-09, 3.7697e-08, -1.5073e-09, 2.1019e-09, -3.5642e-10, 0.0, -1.8896e-08,
      9.919e-09, -2.226e-09, 2.0002e-10, 0.0, 0.0, 1.6532e-08, 4.2264e-09, -1.3676e-11, 0.0, 0.0, 0.0, -2.4946e-10,
      6.2145e-10, 0.0, 0.0, 0.0, 0.0, 3.9378e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.774e-08, 5.8183e-08, -1.313e-08, 1.0609e-09,
      1.4351e-09, 2.5367e-11, -8.8937e-09, 1.5726e-07, -1.5258e-09, 1.334e-09, -4.1624e-10, 0.0, 2.9768e-09, -2.8368e-09,
      -3.2519e-09, 1.3679e-09, 0.0, 0.0, 1.9346e-08, 2.5108e-09, -1.8346e-09, 0.0, 0.0, 0.0, -7.784e-09, 2.4628e-09,
      0.0, 0.0, 0.0, 0.0, 1.2142e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8729e-08, -9.4961e-09, 5.6212e-09, -5.6764e-10,
      -6.9607e-10, 1.0338e-08, -5.3306e-08, -7.9622e-10, 1.2147e-09, 0.0, 6.3725e-09, 2.3044e-08, 2.3222e-10, 0.0,
      0.0, -5.4334e-09, 5.8968e-09, 0.0, 0.0, 0.0, 6.346e-09, 0.0, 0.0, 0.0, 0.0, -5.2358e-09, 2.9213e-08, -2.0084e-09,
      1.6726e-09, -6.4513e-10, 4.8724e-08, -2.1865e-09, 0.0, 5.5877e-09, 9.6818e-09, 0.0, 0.0, 7.4391e-09, 0.0,
      0.0, 0.0, -7.5413e-10, 6.5196e-09, -1.1035e-09, -1.2959e-09, 2.6887e-08, 0.0, 1.6862e-09, 0.0, 0.0, -1.4544e-09,
      8.7962e-09, -2.572e-09, 1.6635e-08, 1.6777e-09, 3.2729e-10, 3.9086e-09, -2.1126e-08, 8.584e-09, -3.6162e-08,
      -2.9814e-09, -1.0581e-09, -3.1627e-09, 1.4255e-08, -1.0084e-08, -8.1125e-10, -6.5665e-10, 1.1091e-08, -1.6633e-09,
      5.3828e-09, -1.2256e-09, 4.2914e-08, 2.9563e-09, -1.4905e-08, 7.2365e-09, 1.824e-08, -3.5457e-09, -1.9687e-08,
      -2.6766e-09, 3.1803e-08, 4.2419e-09, 1.0964e-08, -5.2565e-09, -5.4644e-08, 6.578e-09, 1.7383e-08, 6.2916e-10,
      -5.468e-09, 1.4754e-08, -4.225e-08, 4.0467e-09, 9.6154e-09, -1.2074e-09, -1.6616e-08, 1.8277e-08, 1.3515e-08,
      -1.0845e-08, -1.4068e-09, 2.3881e-09, 1.0954e-08, -3.5887e-08, -1.961e-08, 9.3495e-09, -2.1747e-09, -6.0085e-10,
      2.6617e-09, 3.3467e-09, -5.4746e-11, 1.7901e-09, 2.3823e-10, -5.6202e-10, 3.5281e-10, 6.5841e-09, 1.3345e-08,
      -2.2909e-09, -5.8718e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.32304, -0.02326, 0.03231, 0.036674, -0.015902, -0.29852,
      0.35024, 0.050129, -0.0010363, 0.34736, -0.05185, 0.0013278, -0.040046, -0.0011617, -0.00084423, -0.063259,
      -0.0024357, 0.002556, 0.0029056, 0.11179, -0.0048982, -0.050953, 0.00024143, 0.13926, 0.038252, 0.13789, -0.00081547,
      0.32928, -0.00016066, 0.56071, -0.0001734, -1.7011, -0.00028231, 0.28359, -0.0004133, 0.43695, -0.0005914,
      0.0, 0.0]
    - [2.5997e-08, 1.6189e-08, 2.0883e-09, -6.9155e-10, -6.5999e-10, 9.9452e-11, 2.1484e-08, -8.6892e-08, -1.3422e-10,
      -7.183e-10, -1.0745e-10, -2.6925e-11, 1.5504e-08, 1.9081e-08, 3.1089e-09, -1.0226e-09, 2.1065e-10, -2.1872e-11,
      -1.5854e-08, 1.9535e-09, 1.3843e-09, -2.9025e-10, 7.4596e-12, 0.0, 3.6463e-09, -1.0411e-09, 1.0343e-10, 4.3933e-13,
      0.0, 0.0, -1.0511e-09, -5.3863e-10, 3.9531e-12, 0.0, 0.0, 0.0, -8.9341e-12, -2.4873e-12, 0.0, 0.0, 0.0, 0.0,
      -4.4543e-08, -1.8004e-08, 8.408e-09, 1.4379e-09, 7.8482e-10, 3.8072e-10, -4.0553e-08, 1.7429e-07, 1.4637e-08,
      -6.5721e-11, 1.4503e-10, -7.6895e-11, -2.8657e-08, -3.4033e-08, 3.614e-09, -1.4425e-09, 2.1696e-10, 0.0, 2.5258e-08,
      -1.1408e-08, 1.9984e-09, -1.0566e-10, 0.0, 0.0, -1.021e-08, -5.4756e-09, -2.1366e-11, 0.0, 0.0, 0.0, 6.7169e-10,
      -7.1923e-10, 0.0, 0.0, 0.0, 0.0, -1.9831e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.9519e-08, 6.6498e-09, 6.521e-10,
      -1.5767e-09, -1.0053e-09, 7.9187e-11, 2.8839e-08, -1.1823e-07, 3.5815e-09, -1.5255e-09, 2.1567e-10, 0.0, 1.3925e-08,
      1.2174e-08, 2.9006e-09, -1.0314e-09, 0.0, 0.0, -2.1966e-08, 1.3302e-09, 1.4603e-09, 0.0, 0.0, 0.0, 4.3145e-09,
      -1.6439e-09, 0.0, 0.0, 0.0, 0.0, -1.2004e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6476e-08, -1.0158e-08, 1.8495e-09,
      7.2845e-10, 1.8847e-10, -1.159e-08, 2.969e-08, 3.7649e-09, -6.4575e-10, 0.0, -8.6385e-09, -1.4778e-08, -1.1091e-09,
      0.0, 0.0, 8.2923e-09, -3.785e-09, 0.0, 0.0, 0.0, -4.4379e-09, 0.0, 0.0, 0.0, 0.0, 5.1387e-09, -1.302e-08,
      -1.3116e-11, -1.558e-09, 1.6178e-09, -1.6592e-08, 2.9317e-09, 0.0, -4.2128e-09, -8.0016e-09, 0.0, 0.0, -6.1655e-09,
      0.0, 0.0, 0.0, 8.1393e-10, -1.8676e-09, 3.5031e-11, 1.33e-10, -1.1512e-08, 0.0, -2.0568e-10, 0.0, 0.0, 1.7319e-09,
      -2.3281e-09, 3.9437e-10, -7.7603e-09, 9.4888e-11, 5.1571e-11, -5.0302e-09, 4.8609e-09, -3.3713e-09, 2.1289e-08,
      -2.5599e-09, -9.4696e-10, 5.2856e-09, -4.3014e-09, 1.4771e-08, -2.2964e-08, 8.2859e-09, -1.8387e-09, 9.0179e-10,
      1.964e-09, -1.4144e-08, 4.4452e-09, -5.2221e-09, 5.3784e-09, -7.6038e-09, -1.1104e-08, 1.9817e-08, -4.1183e-08,
      1.0443e-08, -1.3599e-08, -2.7233e-09, 1.7638e-09, 9.1958e-09, -3.1911e-08, 7.6384e-09, -4.7936e-09, 1.9285e-09,
      -2.0169e-09, -7.4341e-09, 2.2514e-09, -1.4298e-09, -1.6404e-09, -3.9238e-09, -1.3794e-08, 3.3423e-08, 2.2751e-08,
      -6.4906e-09, -2.676e-09, 4.4456e-09, 2.6374e-08, -5.4925e-08, -1.4964e-08, 1.0228e-08, 2.2855e-09, -4.9308e-11,
      -1.5155e-09, 8.9897e-09, 1.9205e-09, -1.6228e-09, 2.627e-10, -4.9568e-10, -6.7162e-09, 6.823e-09, -5.0262e-09,
      -9.8328e-10, 7.0348e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.60356, 0.013492, -0.058095, -0.090403, 0.0034956,
      -1.2189, -0.44889, -0.12839, -0.0041028, 0.7174, 0.044257, 0.0003157, -0.1393, 0.00094484, -0.0029831, -0.20949,
      0.0012715, -0.012898, -0.0010882, 0.084229, 0.003613, 0.31935, -0.00057587, 0.28597, -0.030933, 0.29907, 5.1587e-05,
      0.22705, -0.0010145, 0.72044, 0.00019232, -3.2707, 0.0012593, 0.7785, 3.4102e-05, 0.90389, 0.00046233, 0.0,
      0.0]
    - [-9.258e-09, 3.8949e-08, 1.3303e-08, 3.0389e-09, -1.2458e-09, 8.9335e-10, -3.2697e-09, 1.0732e-08, 3.8382e-08,
      -4.0493e-09, -2.1394e-09, 7.1492e-11, 1.198e-08, -1.1429e-08, 1.5498e-08, 7.2114e-10, 1.2859e-10, -2.5311e-12,
      3.4083e-09, -1.0735e-08, 1.3026e-10, -2.0535e-10, 9.3684e-12, 0.0, 9.9019e-10, -1.0931e-08, 4.0825e-11, -1.4939e-12,
      0.0, 0.0, 1.1291e-10, -7.9824e-10, 1.5095e-11, 0.0, 0.0, 0.0, -2.6133e-11, 1.6974e-11, 0.0, 0.0, 0.0, 0.0,
      5.4258e-08, -3.281e-08, 5.182e-08, -4.8552e-09, 1.4372e-10, 1.4691e-09, 4.6762e-08, -1.6067e-08, 3.614e-08,
      -6.3305e-09, -8.959e-10, 2.6824e-10, -3.3688e-09, 2.7011e-08, 1.4423e-08, -9.1226e-10, -8.2112e-11, 0.0, -1.4259e-08,
      -5.1904e-09, 7.0654e-11, -2.7171e-10, 0.0, 0.0, -3.1782e-09, 6.0784e-09, 1.0237e-10, 0.0, 0.0, 0.0, -1.7567e-09,
      -9.9162e-10, 0.0, 0.0, 0.0, 0.0, -6.9755e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1827e-08, 5.2491e-08, 1.6987e-08,
      3.6775e-09, -1.7341e-09, 1.2335e-09, -7.2422e-09, 1.906e-08, 4.3332e-08, -4.8651e-09, -1.9467e-09, 0.0, 1.1913e-08,
      -8.3918e-09, 1.6727e-08, 1.3571e-09, 0.0, 0.0, 3.2779e-09, -1.2068e-08, -1.0981e-09, 0.0, 0.0, 0.0, 1.3792e-09,
      -1.1457e-08, 0.0, 0.0, 0.0, 0.0, -1.4434e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8138e-08, -8.2303e-09, 1.9014e-08,
      -1.6485e-09, 4.9779e-10, 1.9174e-08, -7.4872e-09, 1.7348e-08, -3.0842e-09, 0.0, -3.8218e-10, 6.6239e-09, 9.0726e-09,
      0.0, 0.0, -3.9288e-09, -8.7421e-09, 0.0, 0.0, 0.0, 4.0892e-10, 0.0, 0.0, 0.0, 0.0, -1.4852e-09, 1.0739e-08,
      5.1403e-09, -1.2176e-09, -7.2183e-09, 1.6355e-08, 6.5187e-10, 0.0, -1.166e-09, 5.0864e-09, 0.0, 0.0, 5.2935e-10,
      0.0, 0.0, 0.0, -2.8963e-10, 2.1565e-09, 1.1539e-10, -1.8601e-09, 7.055e-09, 0.0, -3.3181e-10, 0.0, 0.0, -2.6226e-10,
      2.1601e-09, -2.125e-09, 3.3829e-09, -4.1517e-10, -6.1784e-10, -3.5608e-11, -3.1634e-09, 4.6111e-09, -2.5502e-09,
      1.0309e-09, 3.4728e-09, 3.1405e-09, -4.2589e-09, 5.0337e-11, -2.2343e-08, -1.7584e-10, -6.1464e-09, -3.1338e-09,
      6.1154e-09, -5.5712e-09, 2.7524e-08, -1.571e-09, 5.5387e-10, -1.4487e-09, -2.0187e-09, 1.4392e-08, -3.3074e-08,
      7.1172e-09, 3.0306e-09, 1.3923e-09, 3.2777e-09, 4.795e-09, -2.577e-08, 1.9854e-09, 8.2596e-09, 1.8553e-09,
      -9.8194e-10, 3.3699e-09, -1.3699e-08, 2.3502e-09, 4.1391e-10, 1.7873e-09, 6.6274e-10, -5.4418e-09, 9.4097e-10,
      -2.8313e-10, -4.839e-10, -1.3889e-09, -6.4166e-09, 9.8934e-09, 2.725e-09, -2.0479e-09, 2.2909e-10, -1.2971e-09,
      -1.0011e-09, -8.9626e-10, -2.0876e-09, 6.623e-10, -8.5402e-10, 8.6127e-10, 4.5955e-09, -2.9493e-09, 2.8036e-09,
      3.6165e-10, 2.5398e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.23006, -0.016135, 0.11095, 0.0022205, -0.0083443,
      -0.21543, -0.87876, -0.43147, 0.019754, -0.28182, 0.022429, -0.016698, -0.0047244, 0.001601, -0.00010716,
      -0.047971, 0.0033554, 0.082372, -0.0023059, -0.0056199, 0.00029105, -0.063466, -0.0020103, -0.15915, -0.010064,
      0.020909, -0.0024031, 0.045838, 0.0081073, -0.01415, 5.595e-05, 0.33889, 0.00061747, -0.34871, 0.00047352,
      0.13467, -0.0016219, 0.0, 0.0]
    - [9.5244e-09, -1.075e-08, -2.0247e-08, -2.0467e-09, 9.3342e-10, 1.3064e-11, -1.3368e-08, 2.3592e-07, -5.7783e-09,
      6.7838e-10, 1.6849e-10, -3.3495e-11, -4.6275e-08, 9.6241e-09, -4.3368e-11, -1.3844e-09, 1.9894e-10, -1.9054e-11,
      -7.6295e-09, 1.6747e-08, 1.6097e-09, -3.722e-10, -2.2216e-12, 0.0, -3.0064e-09, 1.2757e-09, 2.1736e-10, 6.6101e-12,
      0.0, 0.0, -7.0785e-10, -7.5191e-10, -7.006e-13, 0.0, 0.0, 0.0, 6.9272e-11, 2.2599e-11, 0.0, 0.0, 0.0, 0.0,
      -1.7014e-08, 2.3883e-08, 3.7239e-08, 4.2422e-09, -1.8046e-09, -2.2035e-10, 2.3989e-08, -3.9135e-07, 7.1794e-09,
      3.9082e-09, 2.7323e-10, -1.7612e-10, 7.8825e-08, -8.6008e-09, 1.8106e-09, -1.1198e-09, 2.6151e-10, 0.0, 1.3223e-08,
      -2.4811e-08, 1.7587e-09, -7.7831e-11, 0.0, 0.0, 2.2105e-09, -6.2139e-09, -5.9625e-11, 0.0, 0.0, 0.0, 9.5586e-10,
      -8.27e-10, 0.0, 0.0, 0.0, 0.0, 1.7782e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.2084e-09, -1.1574e-08, -2.6705e-08,
      -1.9846e-09, 7.6772e-10, -2.7006e-11, -1.4639e-08, 2.6204e-07, -3.7512e-09, -4.9162e-11, 5.9898e-10, 0.0,
      -5.2494e-08, 3.667e-09, -4.1408e-10, -1.5086e-09, 0.0, 0.0, -8.3253e-09, 1.7196e-08, 1.9707e-09, 0.0, 0.0,
      0.0, -2.6068e-09, 5.7692e-10, 0.0, 0.0, 0.0, 0.0, -8.2131e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.4082e-09, 3.3676e-09,
      6.723e-09, 1.4468e-09, -9.0757e-10, 1.4577e-08, -1.2456e-07, -4.6964e-10, 1.0295e-09, 0.0, 2.0652e-08, -2.7588e-09,
      -3.4627e-09, 0.0, 0.0, 3.253e-09, -5.335e-09, 0.0, 0.0, 0.0, -3.9781e-10, 0.0, 0.0, 0.0, 0.0, 1.6451e-10,
      4.1199e-09, -5.0114e-09, -7.0969e-11, -4.8213e-09, 2.077e-08, 2.678e-09, 0.0, -1.0286e-09, -4.6433e-09, 0.0,
      0.0, 4.5687e-10, 0.0, 0.0, 0.0, 1.9569e-10, 1.0264e-09, -2.636e-09, -1.0426e-09, 2.198e-08, 0.0, -2.3559e-09,
      0.0, 0.0, 7.5355e-10, 2.0611e-09, -3.6422e-10, 8.7737e-09, -1.6946e-10, -3.1491e-10, -3.1028e-09, -6.3692e-09,
      -2.364e-09, -1.1175e-08, -3.4272e-09, -2.4677e-10, 5.6198e-09, 6.9843e-09, 1.5529e-08, -4.2836e-08, 1.7335e-08,
      2.1192e-09, -9.5204e-10, 3.1839e-09, -1.5301e-08, 5.5233e-08, -1.1553e-08, -3.4113e-10, -9.5166e-09, -3.1105e-08,
      3.186e-08, -2.9107e-08, -2.5817e-09, -1.6905e-08, -4.9382e-09, -1.3079e-08, 1.7599e-08, -4.7973e-10, -1.7364e-08,
      1.0522e-08, -4.9644e-09, -1.7869e-08, 1.9695e-08, -8.2215e-09, 3.4311e-10, -1.5108e-08, 6.119e-09, 1.7792e-08,
      -2.2684e-08, -2.7651e-08, 8.4869e-09, 7.9505e-09, -3.6388e-09, -1.278e-08, 2.3615e-08, 5.6733e-09, 1.1039e-09,
      -7.0005e-09, -1.2257e-09, -6.0686e-10, 5.5018e-11, -3.6421e-09, 5.5241e-10, 2.8154e-09, 1.0335e-09, 1.6857e-09,
      -5.2935e-09, 1.7985e-08, -5.5125e-09, -1.1159e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.080117, -0.089236, -0.081119,
      -0.11898, -0.030191, -0.056929, -0.10127, -0.1652, -0.0087709, -0.023315, 0.032665, 0.0035746, 0.041805, 3.0257e-05,
      0.0010652, 0.065404, -0.0012803, 0.077035, 0.0020367, -0.20693, 0.0013015, -0.098251, -0.0001075, 0.040477,
      -0.011357, 0.1032, 0.0018457, 0.059797, -0.0042058, 0.23484, -0.00085319, 0.35448, -0.00014594, -0.66878,
      0.00029604, 0.27163, 0.001884, 0.0, 0.0]
    - [1.0404e-08, -4.0708e-08, 8.5591e-09, 1.5815e-09, 1.6127e-09, 3.1437e-10, 4.1832e-08, -1.2376e-08, 1.3998e-08,
      1.0749e-09, -2.3076e-10, -6.3821e-11, 6.3344e-09, -2.7982e-08, 3.6926e-09, 5.5714e-11, 3.7192e-11, 8.3992e-12,
      3.7933e-08, -4.6105e-09, -1.1951e-09, -1.0878e-10, -2.571e-11, 0.0, 6.1266e-09, 4.0607e-09, 1.8581e-10, 3.7636e-11,
      0.0, 0.0, 1.6619e-09, -7.8273e-10, -1.4988e-11, 0.0, 0.0, 0.0, 2.4851e-10, 7.1949e-11, 0.0, 0.0, 0.0, 0.0,
      -1.3736e-08, 7.2756e-08, -8.0938e-09, -5.9276e-10, -2.9543e-09, -4.8253e-10, -7.0743e-08, 3.6331e-08, -5.6602e-09,
      1.3883e-09, -1.7689e-11, -6.7377e-11, -1.6528e-08, 4.3306e-08, 5.9957e-10, 6.3571e-10, 5.478e-11, 0.0, -7.7844e-08,
      2.6598e-08, -1.7834e-09, 9.7958e-12, 0.0, 0.0, -1.1241e-08, 3.3896e-09, -1.1405e-10, 0.0, 0.0, 0.0, 6.3676e-10,
      -2.1424e-10, 0.0, 0.0, 0.0, 0.0, 1.5446e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4351e-08, -4.3973e-08, 7.2113e-09,
      3.7502e-09, 1.8257e-09, 3.1553e-10, 5.5673e-08, -1.2302e-08, 9.8195e-09, 9.8134e-10, -4.2455e-10, 0.0, 7.3527e-09,
      -2.0652e-08, 4.0291e-09, 4.2844e-10, 0.0, 0.0, 4.6307e-08, -6.5225e-09, -1.333e-09, 0.0, 0.0, 0.0, 7.1121e-09,
      4.4937e-09, 0.0, 0.0, 0.0, 0.0, 1.6658e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5441e-09, 2.1416e-08, -8.6083e-10,
      -7.4505e-10, -6.9521e-10, -1.9714e-08, 1.092e-08, -1.6059e-09, 4.966e-10, 0.0, -1.217e-09, 8.7865e-09, 4.6437e-09,
      0.0, 0.0, -2.5883e-08, 4.2315e-09, 0.0, 0.0, 0.0, -2.1821e-09, 0.0, 0.0, 0.0, 0.0, 4.191e-09, -1.1614e-09,
      -2.4897e-09, 2.3552e-09, 1.1674e-08, 4.956e-09, -6.0924e-09, 0.0, -2.932e-10, 9.6377e-09, 0.0, 0.0, 7.1357e-09,
      0.0, 0.0, 0.0, 2.8651e-10, -1.128e-09, -6.8917e-10, 2.8467e-09, 4.3628e-10, 0.0, -3.5506e-12, 0.0, 0.0, 3.1141e-11,
      -1.8261e-09, 3.0957e-09, 5.265e-10, -5.8373e-10, 8.2538e-10, 1.4854e-09, 6.5133e-09, -5.9154e-09, -8.7644e-10,
      3.1792e-09, -1.5606e-09, -6.1088e-09, -1.0622e-08, -1.4843e-09, 5.9801e-10, -8.7244e-09, 2.2905e-09, 4.1755e-09,
      3.7655e-09, 5.0688e-09, 1.2289e-09, 4.5976e-09, -1.3072e-09, -6.885e-09, -9.5598e-09, 3.1102e-08, -3.3243e-08,
      1.3518e-08, -4.0583e-09, -2.1385e-09, -4.0421e-09, 6.3086e-09, -6.3797e-09, -8.4743e-10, -1.7413e-09, 4.1837e-09,
      8.9131e-10, -1.5009e-08, 2.373e-08, -8.7094e-09, 2.6191e-09, -5.3525e-10, 2.5222e-09, -1.1285e-09, -6.7021e-09,
      1.6687e-09, -4.707e-10, -5.6474e-10, 2.7214e-09, -1.7476e-09, 3.5547e-09, -2.0604e-09, 4.4608e-09, -2.8701e-09,
      -5.8078e-09, 1.6442e-09, -3.3836e-09, 2.4436e-09, -2.1091e-09, 3.0021e-09, 2.5628e-09, 1.7102e-09, 2.1269e-09,
      -1.0417e-09, -1.0424e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.18443, -0.086672, -0.05724, -0.014566, -0.14328,
      -0.057034, 0.41665, 0.21313, -0.0010081, 0.23438, -0.0025298, 0.0022116, -0.021934, 0.0008255, -4.9947e-05,
      0.053651, 0.0026079, -0.14066, 0.00042147, -0.025572, -0.0077508, 0.15336, -0.00035731, -0.062407, 0.037108,
      0.15369, 0.0015107, 0.035997, 0.0025139, 0.22934, -0.00011936, -0.10175, 0.0004968, -1.0043, 5.3914e-05, 0.94307,
      -0.0019353, 0.0, 0.0]
    - [2.9186e-09, 3.5954e-08, -3.1644e-09, -5.8766e-10, -6.8522e-10, -2.2098e-10, 2.1557e-09, -4.2627e-08, -4.8315e-09,
      5.7155e-11, 1.7077e-10, 3.3874e-11, -5.6088e-10, 4.0593e-09, -2.5963e-09, 3.9021e-10, -9.6021e-11, 6.1172e-12,
      -1.0283e-08, -3.1527e-09, -1.1305e-10, 1.7965e-10, 6.9123e-12, 0.0, -7.5561e-10, -8.7935e-10, -1.5225e-10,
      -1.6144e-11, 0.0, 0.0, -4.3261e-10, 5.2459e-10, 3.3199e-12, 0.0, 0.0, 0.0, -9.0572e-11, -2.863e-11, 0.0, 0.0,
      0.0, 0.0, -1.0268e-08, -6.8395e-08, -1.9484e-09, -2.6107e-11, 1.3807e-09, 1.2613e-10, -8.4494e-09, 6.3262e-08,
      -3.1103e-09, -8.3618e-10, -4.5208e-11, 6.609e-11, 1.054e-09, -1.0183e-08, -1.7004e-09, 3.0039e-10, -1.3242e-10,
      0.0, 2.1187e-08, -6.3999e-10, 2.7371e-11, 7.9438e-11, 0.0, 0.0, 1.9021e-09, -3.2917e-10, 3.2523e-11, 0.0,
      0.0, 0.0, -8.5548e-11, 3.3187e-10, 0.0, 0.0, 0.0, 0.0, -3.8266e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.0937e-09, 3.9052e-08,
      -1.8265e-09, -1.3825e-09, -7.0489e-10, -2.094e-10, 1.5983e-09, -4.2988e-08, -4.5274e-09, 2.0287e-10, 1.2165e-10,
      0.0, -1.0422e-09, 2.4084e-09, -2.6371e-09, 2.7229e-10, 0.0, 0.0, -1.2901e-08, -2.7339e-09, -1.0459e-10, 0.0,
      0.0, 0.0, -1.1077e-09, -7.6687e-10, 0.0, 0.0, 0.0, 0.0, -4.1614e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.4017e-09,
      -1.9245e-08, -1.1559e-09, 9.4998e-11, 4.209e-10, -4.5058e-09, 1.4627e-08, -4.6082e-10, -2.3241e-10, 0.0, -4.9957e-10,
      -1.3268e-09, -1.6872e-09, 0.0, 0.0, 7.2611e-09, 1.3677e-09, 0.0, 0.0, 0.0, 2.2595e-10, 0.0, 0.0, 0.0, 0.0,
      1.633e-09, 1.0732e-09, 1.3786e-09, -7.9808e-10, 3.967e-10, -2.527e-09, 1.4199e-09, 0.0, -4.1387e-10, -1.7229e-09,
      0.0, 0.0, -2.3552e-09, 0.0, 0.0, 0.0, 4.0936e-11, 3.6138e-10, 5.8602e-10, -1.6384e-10, -3.8326e-09, 0.0, -2.8558e-11,
      0.0, 0.0, -1.2851e-10, -2.6408e-12, -5.1074e-10, -2.0844e-09, -1.7582e-11, -1.2135e-10, 6.9736e-10, 1.7765e-10,
      1.7489e-09, 3.8982e-09, 2.299e-11, 1.0027e-10, -1.0093e-09, 2.6117e-10, -2.3171e-09, 5.7341e-09, -4.5e-10,
      6.4424e-11, -3.4704e-10, -1.8165e-09, 4.956e-10, -1.1634e-08, 7.6757e-10, -9.622e-11, 7.6424e-10, 4.9824e-09,
      -9.7894e-09, 1.101e-08, -2.8834e-09, 2.5071e-09, 6.4306e-10, 5.375e-09, -3.3875e-09, 3.8713e-09, 6.6186e-10,
      4.2939e-10, 4.4714e-10, 1.369e-09, 4.2885e-10, 2.1444e-09, -3.129e-11, -1.6072e-09, 2.1113e-09, 2.2081e-09,
      7.1988e-09, 9.9639e-09, -1.7115e-09, 9.077e-10, 2.3256e-09, 4.1987e-09, 1.7629e-10, 3.5602e-09, 7.5505e-10,
      -2.7214e-09, -8.7695e-09, -1.5763e-08, -1.4197e-08, -1.9794e-08, 2.5107e-09, 2.2168e-09, 6.0064e-09, 1.1509e-08,
      1.0099e-08, 1.1229e-08, -2.0094e-09, -7.8476e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.40199, 0.046913, 0.030526,
      0.023274, 0.04987, -0.66704, 0.025954, -0.0061543, -0.00043863, 0.51353, -0.0066909, 0.0012214, -0.14211,
      -0.00040405, -0.0024746, -0.18163, -0.00086964, -0.017515, -0.00013423, 0.057952, 0.0017186, 0.22873, 0.00022739,
      0.10875, -0.0024191, 0.24848, -0.00022635, 0.25541, -0.0019124, 0.64168, -0.00032687, 0.21644, -0.00049073,
      -3.959, 0.0017008, 3.5077, -0.00085056, 0.0, 0.0]
    - [1.9008e-08, -2.4821e-08, 9.3414e-09, 1.7231e-09, -1.1873e-09, -4.1587e-10, 1.3089e-08, -3.1669e-08, -4.8547e-09,
      8.1173e-10, -1.6095e-10, 8.0924e-11, -4.8685e-10, -1.3083e-08, -4.9719e-09, 1.9423e-09, -4.5572e-10, 4.089e-11,
      2.5231e-09, -1.6916e-08, -2.0198e-09, 1.0158e-09, 1.1793e-11, 0.0, 4.8112e-09, -5.4829e-10, -1.0253e-09, -5.9059e-11,
      0.0, 0.0, -5.3552e-10, 2.6694e-09, 8.6706e-12, 0.0, 0.0, 0.0, -3.1026e-10, -9.6537e-11, 0.0, 0.0, 0.0, 0.0,
      -3.6893e-08, 3.0928e-08, -2.4669e-08, -5.1974e-09, 2.1857e-09, 1.0858e-10, -3.6986e-08, 2.4362e-08, -5.932e-09,
      -1.9105e-09, -1.2589e-10, 2.8516e-10, -8.3787e-09, 3.7782e-09, -4.2781e-09, 1.1999e-09, -6.0671e-10, 0.0,
      -1.0928e-08, 1.4836e-08, -6.5108e-10, 4.6073e-10, 0.0, 0.0, -7.7231e-09, -6.8525e-10, -1.2945e-10, 0.0, 0.0,
      0.0, 2.0255e-09, 6.9728e-10, 0.0, 0.0, 0.0, 0.0, 4.7703e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5877e-08, -3.0602e-08,
      1.1493e-08, 1.103e-09, -1.2077e-09, -2.8833e-10, 2.1051e-08, -2.7497e-08, -3.7424e-09, 7.3232e-10, -2.3173e-10,
      0.0, -1.601e-09, -1.2228e-08, -5.2754e-09, 1.8182e-09, 0.0, 0.0, 3.2833e-09, -1.6132e-08, -9.0366e-10, 0.0,
      0.0, 0.0, 4.1141e-09, -6.3301e-10, 0.0, 0.0, 0.0, 0.0, -3.5645e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3821e-08,
      1.2208e-08, -7.7719e-09, -2.0261e-09, 8.629e-10, -5.2225e-09, 3.4905e-09, -1.6013e-09, -7.8787e-10, 0.0, -2.9748e-09,
      7.4361e-09, -1.4337e-09, 0.0, 0.0, -3.6241e-09, 7.0881e-09, 0.0, 0.0, 0.0, -2.8142e-09, 0.0, 0.0, 0.0, 0.0,
      7.9982e-09, -6.1858e-09, 2.8546e-09, -9.3998e-10, 4.9772e-09, 4.2709e-09, 3.3002e-11, 0.0, -1.0628e-09, 1.7373e-09,
      0.0, 0.0, 4.2513e-11, 0.0, 0.0, 0.0, 9.625e-10, -1.869e-09, 1.5026e-09, 1.2319e-09, 1.8052e-10, 0.0, -2.9076e-10,
      0.0, 0.0, 1.5958e-09, -2.8091e-09, 1.5928e-09, -1.3245e-09, -5.0556e-10, -8.293e-10, -3.2642e-09, 8.0898e-09,
      -4.1183e-09, 8.9707e-09, 1.4181e-09, 1.8134e-09, -7.8217e-10, -8.9324e-09, 5.0612e-09, -2.8004e-08, -1.8642e-09,
      3.0701e-09, 4.8674e-09, 6.4509e-11, -3.6352e-09, 1.9932e-08, 2.524e-11, -7.3457e-09, -9.9911e-09, -4.2769e-09,
      3.556e-08, -3.7766e-08, 1.0632e-08, 5.9368e-09, -5.3845e-09, 5.9632e-09, 1.006e-08, -8.2421e-09, -6.4255e-09,
      2.2977e-08, -1.7836e-09, -4.0653e-09, 3.3621e-09, -6.317e-10, 1.226e-10, -3.1828e-09, 5.7032e-10, 5.8347e-09,
      -1.0223e-08, -4.3903e-09, 2.9292e-09, 1.6572e-09, -8.1034e-10, -4.4644e-09, 1.733e-09, 7.9834e-09, -2.3624e-09,
      -3.8695e-09, -5.4924e-10, -7.1854e-10, 7.8558e-09, -2.2969e-09, -1.9144e-09, 1.8328e-09, 1.2585e-09, 3.5131e-10,
      -4.1443e-09, 6.892e-11, 1.8873e-09, -1.0792e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.036689, 0.18563, 0.19504,
      0.14507, 0.18662, 0.093812, 0.22147, -0.010158, -0.014823, 0.010276, 0.0032627, 0.0091917, 0.023208, -0.00034277,
      0.00053297, 0.065672, -0.00024047, -0.077111, -0.0014457, 0.067466, 0.0041712, -0.059633, -0.0013347, -0.056732,
      0.0071917, 0.044545, 0.00013628, 0.047014, -0.0029002, -0.072312, -0.00049901, -0.0074205, 0.00016345, 0.35839,
      -0.00027534, -0.33383, 0.0010221, 0.0, 0.0]
    lack_of_fit:
    - [-2.1338e-06, 1.1666e-06, -1.6934e-07, -9.6077e-09, -3.8987e-09, -1.4092e-09, -2.0346e-06, 2.1019e-06, -1.8053e-07,
      6.708e-08, 4.5884e-09, 1.0941e-09, 5.2431e-07, 1.3101e-07, 4.0292e-09, -6.204e-10, -2.6599e-09, 5.1902e-11,
      2.9963e-07, 6.1228e-08, -2.9978e-08, 2.7952e-09, 1.4456e-10, 0.0, 1.6857e-08, 1.0029e-08, -4.6939e-10, 1.8876e-10,
      0.0, 0.0, -1.4691e-08, 7.0583e-10, -2.0587e-11, 0.0, 0.0, 0.0, -1.5361e-10, -4.3784e-11, 0.0, 0.0, 0.0, 0.0,
      5.5995e-06, 6.4542e-07, -1.4592e-07, 1.367e-07, 1.5916e-08, 2.1841e-09, 6.8061e-06, 1.4968e-06, -1.3463e-07,
      3.505e-08, -2.1446e-09, -1.1857e-10, 9.3713e-07, 9.4602e-07, 1.7005e-08, -7.4006e-09, -9.6096e-10, 0.0, 2.012e-07,
      1.1361e-07, -1.1399e-08, 2.5013e-10, 0.0, 0.0, 4.4872e-08, 9.5605e-10, -2.4368e-11, 0.0, 0.0, 0.0, 1.0739e-08,
      4.6404e-09, 0.0, 0.0, 0.0, 0.0, 5.3108e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.7442e-06, 1.5498e-06, -2.252e-07,
      1.4111e-08, -1.4203e-08, 1.7491e-09, -2.3782e-06, 1.7884e-06, -1.6854e-07, 1.655e-08, 1.985e-10, 0.0, 5.0812e-07,
      2.7182e-07, 6.3887e-08, -3.0278e-09, 0.0, 0.0, 2.3904e-07, -6.6386e-08, 9.8668e-09, 0.0, 0.0, 0.0, 2.4778e-08,
      -6.4524e-09, 0.0, 0.0, 0.0, 0.0, -9.8003e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.7727e-06, 5.3501e-09, 2.6719e-08,
      2.4898e-08, 1.7228e-09, 1.8104e-06, 2.8452e-07, -7.7665e-08, -1.7131e-08, 0.0, 3.3535e-07, 5.9363e-08, 4.2208e-08,
      0.0, 0.0, 9.761e-08, -6.3237e-08, 0.0, 0.0, 0.0, -4.0802e-09, 0.0, 0.0, 0.0, 0.0, -4.027e-07, 1.1893e-07,
      -4.2483e-08, 4.1584e-09, -3.7205e-08, -1.8337e-07, -5.5113e-10, 0.0, -3.0178e-08, 6.0624e-08, 0.0, 0.0, -8.7156e-08,
      0.0, 0.0, 0.0, -4.9581e-08, 2.531e-08, -1.4381e-08, -5.038e-08, -4.6435e-08, 0.0, -9.8909e-09, 0.0, 0.0, 1.3128e-07,
      2.722e-08, -6.5762e-08, -7.4437e-09, 1.7502e-08, 4.6448e-09, -2.0715e-07, -5.3551e-08, 5.6266e-08, -3.682e-09,
      -2.0233e-08, 4.9017e-09, -9.7606e-08, 6.2591e-08, -6.5593e-10, 1.479e-08, -4.3569e-08, -1.4564e-08, -2.3757e-08,
      -3.7979e-08, 1.6761e-08, -2.6815e-09, -1.5049e-08, 2.3319e-09, -5.5542e-07, 2.616e-07, -9.4276e-07, -4.3936e-07,
      -2.0444e-07, -2.361e-08, -3.2719e-07, 4.4069e-07, -5.7086e-07, 9.6728e-08, 2.7566e-08, 6.0963e-10, -3.2614e-07,
      -1.9777e-07, 2.3108e-07, -2.1082e-07, 4.0495e-08, 4.9014e-08, -1.9302e-07, 3.5986e-08, -6.827e-08, -3.0634e-09,
      -4.6426e-09, -9.934e-10, -1.3149e-07, 2.2827e-08, -2.6804e-08, 1.6925e-07, -1.738e-09, -2.0165e-08, -8.1355e-10,
      9.9072e-09, -5.669e-09, 3.2262e-09, -1.7993e-09, 3.3514e-10, 2.1295e-07, -3.9913e-08, 6.0533e-08, -8.8696e-08,
      -2.1097e-08, 6.0802e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -18.873, 2.2502, 5.7144, 3.3761, 0.073101, 52.159,
      11.033, -1.0618, 0.028917, -14.107, 0.63732, -0.031119, 0.022911, 0.0055799, 0.010631, 1.1267, 0.014647, 0.0,
      0.0, -4.654, 0.051266, 0.0, 0.0, 3.731, -0.20699, 0.0, 0.0, 0.33762, 0.017624, 0.0, 0.0, -0.84713, 0.024235,
      0.0, 0.0, -0.3093, -0.0025673, 0.0, 0.0]
    - [8.2703e-07, 2.1747e-08, 1.9334e-08, 1.2357e-08, -5.936e-10, 1.3252e-10, 1.8433e-07, 1.0459e-07, 3.2394e-08,
      -2.766e-09, -9.7982e-10, -4.0416e-10, -1.0159e-07, -5.3318e-08, 1.5622e-09, -4.4732e-10, 7.651e-10, -1.3228e-11,
      6.6439e-08, -1.6982e-08, 7.0614e-09, -1.0123e-09, -1.8777e-11, 0.0, -1.9144e-08, -5.0811e-10, 1.494e-10, -4.4863e-11,
      0.0, 0.0, -3.2632e-10, -2.3274e-10, 4.5176e-12, 0.0, 0.0, 0.0, -1.1064e-10, -1.0241e-11, 0.0, 0.0, 0.0, 0.0,
      -1.9646e-06, -1.9862e-07, -4.9395e-08, -3.5932e-08, -6.7055e-09, -7.2242e-10, -1.0255e-06, -3.5096e-07, 4.014e-08,
      -1.4608e-09, 1.2563e-09, -4.7372e-11, -2.6066e-07, -7.5677e-08, 6.0456e-09, 2.0109e-09, 7.743e-11, 0.0, -2.3805e-07,
      1.074e-08, 2.6284e-09, -9.6913e-11, 0.0, 0.0, -3.2958e-09, -2.9759e-09, 1.232e-10, 0.0, 0.0, 0.0, -1.8025e-09,
      -7.8675e-10, 0.0, 0.0, 0.0, 0.0, 5.0438e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 9.8141e-07, -1.3903e-08, 1.7095e-08,
      1.3593e-08, -8.548e-10, -4.38e-10, 1.9419e-07, 4.771e-08, 4.643e-08, -5.7176e-09, 4.1402e-10, 0.0, -1.6458e-07,
      -9.0826e-08, -1.1395e-08, -7.3201e-11, 0.0, 0.0, 6.3767e-08, -2.6276e-09, -2.1731e-09, 0.0, 0.0, 0.0, -2.318e-08,
      6.6737e-09, 0.0, 0.0, 0.0, 0.0, -9.2026e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.9266e-07, -1.1924e-07, -1.102e-08,
      -1.3729e-08, -2.1063e-09, -4.8484e-07, -1.8722e-07, 2.3231e-08, 4.0017e-09, 0.0, -1.3348e-07, -7.6567e-08,
      -1.4051e-08, 0.0, 0.0, -8.0383e-08, 1.83e-09, 0.0, 0.0, 0.0, -5.0695e-09, 0.0, 0.0, 0.0, 0.0, 2.1501e-07,
      -6.8524e-08, 1.1267e-08, -3.7219e-09, 7.7005e-08, 1.7258e-08, 1.046e-09, 0.0, -3.1696e-08, -2.4304e-08, 0.0,
      0.0, -6.529e-09, 0.0, 0.0, 0.0, 2.1368e-08, -9.4213e-09, 4.8421e-09, 2.1442e-08, 1.6825e-08, 0.0, 1.812e-09,
      0.0, 0.0, -1.0482e-08, 8.6634e-09, 1.5962e-08, -3.4827e-09, 5.6903e-10, 2.6453e-09, 4.2517e-08, -1.8309e-08,
      -1.1986e-08, 2.6782e-09, -3.4038e-09, 3.7157e-10, -3.419e-08, 1.62e-08, 1.1906e-09, 4.4101e-08, 2.4877e-08,
      -2.006e-11, -7.8033e-08, 1.37e-08, -1.2189e-08, 2.3538e-09, 5.2499e-10, -2.268e-10, -2.8503e-07, 8.2295e-08,
      -3.7819e-07, -2.216e-07, -9.1917e-08, 4.1325e-08, -1.2064e-07, 1.2094e-07, -1.495e-07, 3.4142e-08, -1.8033e-08,
      1.0162e-08, -8.2292e-08, -7.8416e-08, 5.3541e-08, -1.2563e-07, -6.5341e-08, 1.1579e-08, -6.2064e-10, -1.6641e-08,
      2.1447e-08, -4.9918e-09, -2.9733e-09, -7.6788e-10, 1.5649e-08, 1.4294e-08, 2.6715e-08, 3.5824e-08, -2.9213e-08,
      -5.4498e-09, 6.3794e-09, 1.4482e-09, -3.3899e-10, 1.3501e-10, 1.435e-09, -2.8094e-10, -1.0205e-08, 4.7021e-09,
      -3.2381e-08, 3.7138e-09, 3.9453e-08, -3.5047e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.4857, -0.52283, -1.1476,
      -0.68428, 0.0063673, 6.1054, -2.4365, 0.4977, -0.02074, -1.8315, -0.10379, 0.024045, 0.018059, -0.0036081,
      0.0018252, 0.27564, -0.0091504, 0.0, 0.0, -1.0098, 0.024875, 0.0, 0.0, 0.059226, -0.073647, 0.0, 0.0, -0.22236,
      0.0076, 0.0, 0.0, -0.19759, 0.0073682, 0.0, 0.0, 0.018614, -0.0027052, 0.0, 0.0]
digest: sha256:05185dfd78bb240386bce549eb060f1d05ea98ccfc0ebfd7bc8aa44d301093b2
