# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-alkenes
model: joint
version: 1
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: null
notes: ['These were not measured, and are predicted: cp and sound speed for N = 7, 9, 11, 13, 15.']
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
          - [384.4, 100.0]
          - [387.65, 92.53003750000002]
          - [389.81666666666666, 87.55262916666666]
          - [390.9, 82.5754775000001]
          - [394.15, 67.65073500000017]
          - [395.23333333333335, 62.6782125]
          floor:
          - [303.15, 0.1]
          - [338.9, 0.1]
          - [342.15, 0.1202]
          - [345.4, 0.1326]
          - [346.4833333333333, 0.13703333333333326]
          - [348.65, 5.138605000000026]
          - [351.9, 12.640262499999999]
          - [355.15, 12.6537375]
          - [358.4, 12.668262499999999]
          - [361.65, 12.683750000000002]
          - [364.9, 12.700375]
          - [368.15, 12.71805]
          - [371.4, 12.736862499999999]
          - [374.65, 12.7569875]
          - [377.9, 12.7783375]
          - [378.98333333333335, 12.785891666666666]
          - [381.15, 17.78379999999995]
          - [384.4, 25.278550000000003]
          - [387.65, 25.300375000000003]
          - [390.9, 25.323475000000002]
          - [394.15, 25.347849999999998]
          - [395.23333333333335, 25.356425]
        '7':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [427.73333333333335, 100.0]
          - [429.9, 95.02376000000005]
          - [433.15, 87.5634625]
          floor:
          - [303.15, 0.1]
          - [362.7333333333333, 0.1]
          - [368.15, 12.5875]
          - [371.4, 12.60115]
          - [374.65, 12.610949999999999]
          - [377.9, 12.6213625]
          - [381.15, 12.6325625]
          - [384.4, 12.64455]
          - [387.65, 12.6574125]
          - [390.9, 12.671062500000001]
          - [394.15, 12.685587499999999]
          - [397.4, 12.701075]
          - [400.65, 12.717525]
          - [403.9, 12.7349375]
          - [406.06666666666666, 12.747304166666666]
          - [407.15, 15.246244999999947]
          - [410.4, 22.741799999999923]
          - [411.48333333333335, 25.239925]
          - [413.65, 25.251775]
          - [416.9, 25.270525000000003]
          - [420.15, 25.290325]
          - [423.4, 25.311249999999998]
          - [426.65, 25.333225]
          - [429.9, 25.3564]
          - [433.15, 25.380775]
        '8':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [373.56666666666666, 0.1]
          - [378.98333333333335, 12.5875]
          - [397.4, 12.5875]
          - [400.65, 12.605087500000002]
          - [403.9, 12.614625]
          - [407.15, 12.624775]
          - [410.4, 12.635712499999999]
          - [413.65, 12.64735]
          - [416.9, 12.659687499999999]
          - [420.15, 20.158079999999977]
          - [422.31666666666666, 25.156200000000002]
          - [423.4, 25.1602]
          - [426.65, 25.17295]
          - [429.9, 25.18645]
          - [433.15, 25.200775]
        '9':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [389.81666666666666, 0.1]
          - [395.23333333333335, 12.5875]
          - [420.15, 12.5875]
          - [423.4, 12.5968625]
          - [426.65, 12.605437499999999]
          - [427.73333333333335, 12.608470833333334]
          - [429.9, 17.60799249999995]
          - [433.15, 25.1065]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [395.23333333333335, 0.1]
          - [400.65, 12.5875]
          - [433.15, 12.5875]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [422.31666666666666, 0.1]
          - [427.73333333333335, 12.5875]
          - [433.15, 12.5875]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [427.73333333333335, 0.1]
          - [433.15, 12.5875]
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
          - [384.4, 100.0]
          - [387.65, 92.53003750000002]
          - [389.81666666666666, 87.55262916666666]
          - [390.9, 82.5754775000001]
          - [394.15, 67.65073500000017]
          - [395.23333333333335, 62.6782125]
          floor:
          - [303.15, 0.1]
          - [338.9, 0.1]
          - [342.15, 0.1202]
          - [345.4, 0.1326]
          - [346.4833333333333, 0.13703333333333326]
          - [348.65, 5.138605000000026]
          - [351.9, 12.640262499999999]
          - [355.15, 12.6537375]
          - [358.4, 12.668262499999999]
          - [361.65, 12.683750000000002]
          - [364.9, 12.700375]
          - [368.15, 12.71805]
          - [371.4, 12.736862499999999]
          - [374.65, 12.7569875]
          - [377.9, 12.7783375]
          - [378.98333333333335, 12.785891666666666]
          - [381.15, 17.78379999999995]
          - [384.4, 25.278550000000003]
          - [387.65, 25.300375000000003]
          - [390.9, 25.323475000000002]
          - [394.15, 25.347849999999998]
          - [395.23333333333335, 25.356425]
        '7':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          ceiling:
          - [303.15, 100.0]
          - [427.73333333333335, 100.0]
          - [429.9, 95.02376000000005]
          - [433.15, 87.5634625]
          floor:
          - [303.15, 0.1]
          - [362.7333333333333, 0.1]
          - [368.15, 12.5875]
          - [371.4, 12.60115]
          - [374.65, 12.610949999999999]
          - [377.9, 12.6213625]
          - [381.15, 12.6325625]
          - [384.4, 12.64455]
          - [387.65, 12.6574125]
          - [390.9, 12.671062500000001]
          - [394.15, 12.685587499999999]
          - [397.4, 12.701075]
          - [400.65, 12.717525]
          - [403.9, 12.7349375]
          - [406.06666666666666, 12.747304166666666]
          - [407.15, 15.246244999999947]
          - [410.4, 22.741799999999923]
          - [411.48333333333335, 25.239925]
          - [413.65, 25.251775]
          - [416.9, 25.270525000000003]
          - [420.15, 25.290325]
          - [423.4, 25.311249999999998]
          - [426.65, 25.333225]
          - [429.9, 25.3564]
          - [433.15, 25.380775]
        '8':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [373.56666666666666, 0.1]
          - [378.98333333333335, 12.5875]
          - [397.4, 12.5875]
          - [400.65, 12.605087500000002]
          - [403.9, 12.614625]
          - [407.15, 12.624775]
          - [410.4, 12.635712499999999]
          - [413.65, 12.64735]
          - [416.9, 12.659687499999999]
          - [420.15, 20.158079999999977]
          - [422.31666666666666, 25.156200000000002]
          - [423.4, 25.1602]
          - [426.65, 25.17295]
          - [429.9, 25.18645]
          - [433.15, 25.200775]
        '9':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [389.81666666666666, 0.1]
          - [395.23333333333335, 12.5875]
          - [420.15, 12.5875]
          - [423.4, 12.5968625]
          - [426.65, 12.605437499999999]
          - [427.73333333333335, 12.608470833333334]
          - [429.9, 17.60799249999995]
          - [433.15, 25.1065]
        '10':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [395.23333333333335, 0.1]
          - [400.65, 12.5875]
          - [433.15, 12.5875]
        '11':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '12':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [411.48333333333335, 0.1]
          - [416.9, 12.5875]
          - [433.15, 12.5875]
        '13':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [422.31666666666666, 0.1]
          - [427.73333333333335, 12.5875]
          - [433.15, 12.5875]
        '14':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
          floor:
          - [303.15, 0.1]
          - [427.73333333333335, 0.1]
          - [433.15, 12.5875]
        '15':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
        '16':
          T_K: [303.15, 433.15]
          p_MPa: [0.1, 100.0]
  by_carbons:
    '6':
      T_K: [303.15, 411.48333333333335]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [338.9, 0.1]
      - [342.15, 0.1202]
      - [345.4, 0.1326]
      - [348.65, 0.1459]
      - [351.9, 0.1603]
      - [355.15, 0.1757]
      - [358.4, 0.1923]
      - [361.65, 0.21]
      - [364.9, 0.229]
      - [368.15, 0.2492]
      - [371.4, 0.2707]
      - [374.65, 0.2937]
      - [377.9, 0.3181]
      - [381.15, 0.344]
      - [384.4, 0.3714]
      - [387.65, 0.4005]
      - [390.9, 0.4313]
      - [394.15, 0.4638]
      - [397.4, 0.4981]
      - [400.65, 0.5343]
      - [403.9, 8.029469999999973]
      - [406.06666666666666, 13.0243]
      - [407.15, 15.520709999999948]
      - [410.4, 23.007469999999923]
      - [411.48333333333335, 25.502175]
    '7':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [368.15, 0.1]
      - [371.4, 0.1156]
      - [374.65, 0.1268]
      - [377.9, 0.1387]
      - [381.15, 0.1515]
      - [384.4, 0.1652]
      - [387.65, 0.1799]
      - [390.9, 0.1955]
      - [394.15, 0.2121]
      - [397.4, 0.2298]
      - [400.65, 0.2486]
      - [403.9, 0.2685]
      - [407.15, 0.2897]
      - [410.4, 0.312]
      - [413.65, 0.3357]
      - [416.9, 0.3607]
      - [420.15, 0.3871]
      - [423.4, 0.415]
      - [426.65, 0.4443]
      - [427.73333333333335, 0.45460000000000034]
      - [429.9, 5.451439999999947]
      - [433.15, 12.9442375]
    '8':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [397.4, 0.1]
      - [400.65, 0.1201]
      - [403.9, 0.131]
      - [407.15, 0.1426]
      - [410.4, 0.1551]
      - [413.65, 0.1684]
      - [416.9, 0.1825]
      - [420.15, 0.1976]
      - [423.4, 0.2136]
      - [426.65, 0.2306]
      - [429.9, 0.2486]
      - [433.15, 0.2677]
    '9':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
      floor:
      - [303.15, 0.1]
      - [420.15, 0.1]
      - [423.4, 0.1107]
      - [426.65, 0.1205]
      - [429.9, 0.1309]
      - [433.15, 0.142]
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
  q_ref: 4.253498
  q_scale: 1.168614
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
    - [0.0013807292905681128, -0.0001354272240084346, -3.2234349746874646e-06, 5.192623977851839e-07, -3.3814039267700485e-08,
      1.2131422899769528e-09]
    - [4.042742376282302e-05, -1.4577780762500636e-05, 2.8373112119198235e-07, -3.418649665132846e-08, -5.105281952310205e-09,
      -1.074633407692837e-09]
    - [-9.17991285582006e-07, -8.793085671440103e-07, 4.26293572395501e-08, -1.675158853420085e-10, 2.430410834863172e-09,
      -4.685760862569451e-11]
    - [-1.8369180293293633e-07, -3.9464278383081897e-07, 3.343671873719991e-08, -2.466618810837328e-09, -1.3926985017147338e-10,
      0.0]
    - [-6.383013312948719e-08, 4.3343550847720437e-08, 4.620257145891763e-10, -1.7401093778104753e-10, 0.0, 0.0]
    - [-1.1208760213065756e-09, -4.123412648819977e-11, 1.858689931206593e-11, 0.0, 0.0, 0.0]
    - [-5.475055775686748e-10, 6.776410929664865e-11, 0.0, 0.0, 0.0, 0.0]
  v_1:
    unit: m3/kg
    values:
    - [0.00012164955288617188, -3.490107423673217e-05, 1.2977201165004442e-06, -1.551166116246561e-07, -1.0956916738980129e-08,
      -1.9386597604461326e-09]
    - [1.0392607306742264e-05, -8.720127320628193e-06, 1.0149246060063243e-07, -3.3499413168875755e-08, 1.7729603782933211e-09,
      1.2361472397175182e-10]
    - [-9.632031584776783e-07, -1.294860611361528e-06, -2.1193706719820692e-08, 6.569356036317494e-09, 9.204199800499186e-10,
      0.0]
    - [-7.437355177828632e-07, -1.4092011211696914e-07, 1.0424140496766751e-08, -2.1046441277263953e-10, 0.0, 0.0]
    - [-8.258595323856709e-08, -6.80848033538089e-10, -5.730718723297092e-12, 0.0, 0.0, 0.0]
    - [-1.2124064665029744e-08, -4.2908940512817514e-09, 0.0, 0.0, 0.0, 0.0]
    - [-5.512249100153648e-10, 0.0, 0.0, 0.0, 0.0, 0.0]
  v_2:
    unit: m3/kg
    values:
    - [3.953475391116345e-06, -3.6594599921082614e-06, 1.9815786778422142e-07, -2.3189483785880816e-08, 1.3944128087468702e-08,
      -1.5760085842522546e-09]
    - [1.1351365856129242e-06, -2.8848955540920745e-06, 1.5545841950170074e-07, -1.4302361295448706e-08, -3.5510277482652585e-10,
      0.0]
    - [-2.006622005330423e-06, -2.2848742072893505e-07, -5.940810690361442e-08, 2.9845832293320564e-09, 0.0, 0.0]
    - [-2.2979015233190509e-07, 6.538286308466989e-08, -9.101362565365272e-09, 0.0, 0.0, 0.0]
    - [-1.6887720302531613e-08, 4.633192855977546e-09, 0.0, 0.0, 0.0, 0.0]
    - [9.674077297540019e-09, 0.0, 0.0, 0.0, 0.0, 0.0]
  v_3:
    unit: m3/kg
    values:
    - [-2.1381274897711252e-06, 1.5477639121154439e-07, -2.6939013424468404e-08, -2.094687392127929e-08, -1.1192990899993198e-09]
    - [-2.238447117416062e-06, -2.452030887714929e-07, 6.986697106620722e-08, 1.5489495178124457e-08, 0.0]
    - [-3.149212302758295e-07, -3.738654363224053e-08, -3.727680273619879e-08, 0.0, 0.0]
    - [-7.373462488954241e-08, 6.058003755572241e-08, 0.0, 0.0, 0.0]
    - [5.32406059164487e-09, 0.0, 0.0, 0.0, 0.0]
  v_4:
    unit: m3/kg
    values:
    - [4.7429426347186877e-07, -9.16483160916146e-08, 3.8123259391416324e-08, -3.141239522159301e-09]
    - [-3.382369848427531e-09, 1.7603705851244406e-07, 3.0359481230751323e-10, 0.0]
    - [4.014647914532826e-08, -5.2701639199472115e-08, 0.0, 0.0]
    - [8.619075283816643e-08, 0.0, 0.0, 0.0]
  v_5:
    unit: m3/kg
    values:
    - [5.417710550929881e-08, -2.2266064093922973e-08, 1.2689760457584325e-08]
    - [4.377325595025355e-08, 4.1068490485876057e-08, 0.0]
    - [9.180519554813656e-09, 0.0, 0.0]
  dv_6:
    unit: m3/kg
    values:
    - [7.201514068522413e-08, -2.6192083198086394e-08]
    - [1.5199468432114397e-08, 7.447773812037655e-09]
    - [-6.549032017195286e-09, -5.1651991104046575e-09]
  dv_7:
    unit: m3/kg
    values:
    - [-1.5427034130189822e-07, 5.36537784499479e-08]
    - [-2.1621870571351663e-08, 2.048508551801721e-09]
    - [1.905218705726375e-08, -4.6998044613271255e-09]
  dv_8:
    unit: m3/kg
    values:
    - [1.5364038066923146e-07, -4.746379353112474e-08]
    - [-7.500853610800455e-08, -7.426841388075803e-08]
    - [-6.56346659388826e-08, 1.6846684630106212e-08]
  dv_9:
    unit: m3/kg
    values:
    - [-1.9423100892400052e-07, 4.3941955404155993e-08]
    - [-1.6270599580654894e-08, 1.8639217907954903e-09]
    - [1.6094717855262268e-08, -2.235718708777499e-09]
  dv_10:
    unit: m3/kg
    values:
    - [1.6934928705880475e-06, -3.9778531305156886e-07]
    - [1.364482962406733e-06, 5.723758866459653e-07]
    - [3.9259977673306603e-07, 3.921804595117112e-09]
  dv_11:
    unit: m3/kg
    values:
    - [9.770094877112905e-07, -5.570432455231521e-07]
    - [7.264488686733065e-07, -1.0770067132004816e-07]
    - [-1.8961166081645754e-08, -2.9961266567182946e-09]
  dv_12:
    unit: m3/kg
    values:
    - [-1.6753156501859886e-07, 3.35581064054236e-07]
    - [-4.408668606673318e-07, 2.4637768331563357e-07]
    - [-2.763745958314378e-08, -4.990119644932681e-08]
  dv_13:
    unit: m3/kg
    values:
    - [-9.193693013448393e-08, 4.766371593916336e-08]
    - [-7.199860927381344e-08, 7.284518939242717e-09]
    - [5.045025903204247e-09, 1.2820773163874577e-09]
  dv_14:
    unit: m3/kg
    values:
    - [-3.4511418348114815e-07, -4.6948275853139826e-08]
    - [-8.801433820779593e-08, -2.0012827202368551e-07]
    - [-2.219266428725005e-08, 2.2742147499971583e-08]
  dv_15:
    unit: m3/kg
    values:
    - [1.2678597611703264e-07, -1.560222522672854e-08]
    - [1.2922307052286176e-08, -3.2356246473953425e-09]
    - [8.346832914436074e-10, -2.3541588122812116e-10]
  dv_16:
    unit: m3/kg
    values:
    - [1.1428389998995277e-07, -2.6736782182732366e-09]
    - [1.0806750161743887e-07, 8.711563714407061e-08]
    - [7.208775649898769e-09, -4.912822864801817e-09]
  dv_0:
    unit: m3/kg
    values:
    - [0.0, 0.0]
    - [0.0, 0.0]
    - [0.0, 0.0]
  c_0:
    unit: J/(kg K)
    values: [2404.981709871492, 271.237879908782, 13.992386867242521, 3.1663130947701683, 0.04247104250289522]
  c_1:
    unit: J/(kg K)
    values: [-18.34641446205517, 3.7784948772113287, -1.3004440212325916, 0.06957786740191907]
  c_2:
    unit: J/(kg K)
    values: [27.3360344258662, 0.41249225160581887, -0.06899404150151213]
  c_3:
    unit: J/(kg K)
    values: [0.5272424073597434, 0.011850820891884677]
  c_4:
    unit: J/(kg K)
    values: [0.0006385981862241667]
  dc_6:
    unit: J/(kg K)
    values: [0.9789539638835915, 0.02621047959720926]
  dc_7:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_8:
    unit: J/(kg K)
    values: [-0.8618633844862846, -0.035677968199102]
  dc_9:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_10:
    unit: J/(kg K)
    values: [3.259528645697712, 0.10924306485099507]
  dc_11:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_12:
    unit: J/(kg K)
    values: [-0.9442818526771567, -0.01270481320203888]
  dc_13:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_14:
    unit: J/(kg K)
    values: [-1.1115580119898787, 0.006037868173341157]
  dc_15:
    unit: J/(kg K)
    values: [0.0, 0.0]
  dc_16:
    unit: J/(kg K)
    values: [1.2127223442218769, -0.0008076462324810725]
  dc_0:
    unit: J/(kg K)
    values: [0.0, 0.0]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, speed_of_sound_m_s: 1050.63347391, density_kg_m3: 663.743485165, cp_J_kgK: 2199.67293902,
  cv_J_kgK: 1677.3452701, alpha_p_1_K: 0.00143073538395, kappa_T_1_MPa: 0.00178991705036, kappa_S_1_MPa: 0.0013648887728,
  h_J_kg: 0.0, s_J_kgK: -0.0}
- {T_K: 303.15, p_MPa: 100.0, carbons: 8, speed_of_sound_m_s: 1627.91333961, density_kg_m3: 769.554063423, cp_J_kgK: 2040.80892733,
  cv_J_kgK: 1728.39861286, alpha_p_1_K: 0.000677613160091, kappa_T_1_MPa: 0.000578970901081, kappa_S_1_MPa: 0.00049034110392,
  h_J_kg: 99128.3030744, s_J_kgK: -117.372612516}
- {T_K: 368.15, p_MPa: 50.050000000000004, carbons: 11, speed_of_sound_m_s: 1307.01093113, density_kg_m3: 737.065198084,
  cp_J_kgK: 2353.34377758, cv_J_kgK: 2017.25900734, alpha_p_1_K: 0.000789577291496, kappa_T_1_MPa: 0.000926529742546,
  kappa_S_1_MPa: 0.000794210555434, h_J_kg: 193299.853577, s_J_kgK: 375.180369012}
- {T_K: 433.15, p_MPa: 0.1, carbons: 14, density_kg_m3: 669.910018319, cp_J_kgK: 2684.64058483, cv_J_kgK: 2331.97859848,
  alpha_p_1_K: 0.00112700659999, kappa_T_1_MPa: 0.00232871379325, h_J_kg: 312257.682296, s_J_kgK: 851.501757275}
- {T_K: 433.15, p_MPa: 100.0, carbons: 16, speed_of_sound_m_s: 1451.38330941, density_kg_m3: 764.501059778, cp_J_kgK: 2694.22553404,
  cv_J_kgK: 2442.36752633, alpha_p_1_K: 0.00055180809004, kappa_T_1_MPa: 0.000684984256765, kappa_S_1_MPa: 0.000620951469588,
  h_J_kg: 406598.950995, s_J_kgK: 753.371210635}
statistics:
  speed_of_sound_m_s: {points: 639, mean_abs_pct: 0.01505, bias_pct: -0.000458, rms_pct: 0.02003, max_abs_pct: 0.08181,
    form: 'Gibbs function, 222 terms'}
  density_kg_m3: {points: 132, mean_abs_pct: 0.005124, bias_pct: 7.314e-06, rms_pct: 0.007635, max_abs_pct: 0.04434,
    form: 'Gibbs function, 222 terms'}
  cp_J_kgK: {points: 71, mean_abs_pct: 0.8098, bias_pct: 0.6374, rms_pct: 1.074, max_abs_pct: 2.108, form: 'Gibbs
      function, 222 terms'}
  1-hexene, sound speed, left out: {points: 63, mean_abs_pct: 0.52, bias_pct: -0.3227, rms_pct: 0.601, max_abs_pct: 1.175}
  1-hexene, density, left out: {points: 7, mean_abs_pct: 0.1514, bias_pct: -0.1514, rms_pct: 0.1532, max_abs_pct: 0.1789}
  1-hexene, cp, left out: {points: 7, mean_abs_pct: 0.5906, bias_pct: -0.2582, rms_pct: 0.691, max_abs_pct: 1.179}
  1-heptene, density, left out: {points: 7, mean_abs_pct: 0.03367, bias_pct: 0.03367, rms_pct: 0.03557, max_abs_pct: 0.05559}
  1-octene, sound speed, left out: {points: 72, mean_abs_pct: 0.2716, bias_pct: 0.06202, rms_pct: 0.3279, max_abs_pct: 0.8559}
  1-octene, density, left out: {points: 8, mean_abs_pct: 0.0239, bias_pct: -0.0239, rms_pct: 0.02488, max_abs_pct: 0.0313}
  1-octene, cp, left out: {points: 8, mean_abs_pct: 0.4993, bias_pct: -0.4993, rms_pct: 0.5979, max_abs_pct: 0.969}
  1-nonene, density, left out: {points: 12, mean_abs_pct: 0.02754, bias_pct: 0.02754, rms_pct: 0.02817, max_abs_pct: 0.03212}
  1-decene, sound speed, left out: {points: 126, mean_abs_pct: 0.2061, bias_pct: 0.117, rms_pct: 0.2448, max_abs_pct: 0.5433}
  1-decene, density, left out: {points: 14, mean_abs_pct: 0.07769, bias_pct: -0.07769, rms_pct: 0.08622, max_abs_pct: 0.1512}
  1-decene, cp, left out: {points: 14, mean_abs_pct: 0.1811, bias_pct: 0.01135, rms_pct: 0.2235, max_abs_pct: 0.5368}
  1-undecene, density, left out: {points: 14, mean_abs_pct: 0.0584, bias_pct: -0.0584, rms_pct: 0.06614, max_abs_pct: 0.1096}
  1-dodecene, sound speed, left out: {points: 126, mean_abs_pct: 0.05923, bias_pct: 0.04168, rms_pct: 0.07229, max_abs_pct: 0.2067}
  1-dodecene, density, left out: {points: 14, mean_abs_pct: 0.02796, bias_pct: 0.01805, rms_pct: 0.04017, max_abs_pct: 0.09654}
  1-dodecene, cp, left out: {points: 14, mean_abs_pct: 0.548, bias_pct: 0.548, rms_pct: 0.5495, max_abs_pct: 0.6042}
  1-tridecene, density, left out: {points: 14, mean_abs_pct: 0.009451, bias_pct: 0.00915, rms_pct: 0.01088, max_abs_pct: 0.01859}
  1-tetradecene, sound speed, left out: {points: 126, mean_abs_pct: 0.0841, bias_pct: -0.05924, rms_pct: 0.09931,
    max_abs_pct: 0.2485}
  1-tetradecene, density, left out: {points: 14, mean_abs_pct: 0.02007, bias_pct: 0.02007, rms_pct: 0.02222, max_abs_pct: 0.03097}
  1-tetradecene, cp, left out: {points: 14, mean_abs_pct: 1.285, bias_pct: 1.285, rms_pct: 1.291, max_abs_pct: 1.42}
  1-pentadecene, density, left out: {points: 14, mean_abs_pct: 0.01034, bias_pct: -0.01034, rms_pct: 0.01053, max_abs_pct: 0.01581}
  1-hexadecene, sound speed, left out: {points: 126, mean_abs_pct: 0.1485, bias_pct: 0.1241, rms_pct: 0.1829, max_abs_pct: 0.3673}
  1-hexadecene, density, left out: {points: 14, mean_abs_pct: 0.0199, bias_pct: -0.0159, rms_pct: 0.0214, max_abs_pct: 0.03162}
  1-hexadecene, cp, left out: {points: 14, mean_abs_pct: 2.5, bias_pct: 2.5, rms_pct: 2.505, max_abs_pct: 2.712}
checks: {withheld_density_kg_m3_pct: 0.02754, withheld_speed_of_sound_m_s_pct: 0.1451, withheld_cp_J_kgK_pct: 0.5237}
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
  bias_pct: -0.000456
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
  bias_pct: 7.605e-06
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: -0.000456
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
  bias_pct: 7.605e-06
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: 7.605e-06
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
  bias_pct: -0.000456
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
  bias_pct: 7.605e-06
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: -0.000456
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
  bias_pct: 7.605e-06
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: 7.605e-06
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
  bias_pct: -0.000456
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
  bias_pct: 7.605e-06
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
  bias_pct: -0.2089
  scatter_pct: 0.0954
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
  bias_pct: 7.605e-06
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
  bias_pct: -0.000456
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
  bias_pct: 7.605e-06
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
  bias_pct: 1.232
  scatter_pct: 0.6569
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
  bias_pct: 7.605e-06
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
  bias_pct: 7.605e-06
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
  outliers: {enabled: true}
  uncertainty: {drift: null}
  series:
    members: {1-hexene: 6, 1-heptene: 7, 1-octene: 8, 1-nonene: 9, 1-decene: 10, 1-undecene: 11, 1-dodecene: 12,
      1-tridecene: 13, 1-tetradecene: 14, 1-pentadecene: 15, 1-hexadecene: 16}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit: null
  covariance_factors:
    speed_of_sound_m_s:
    - [-4.107e-07, -9.046e-07, -1.3595e-07, 2.0651e-08, -6.9229e-09, -1.6575e-10, -3.6794e-07, -1.4832e-07, -1.4323e-08,
      -9.56e-10, 1.7684e-11, 4.1266e-11, -9.267e-09, -3.226e-08, -2.4385e-10, 2.139e-11, -5.3656e-11, 1.9782e-12,
      -1.7812e-09, -5.3557e-09, -2.3523e-10, 3.5514e-11, -1.0591e-12, 0.0, -3.0894e-10, 5.2507e-10, -9.5121e-12,
      1.0173e-12, 0.0, 0.0, 7.8742e-11, -1.1026e-10, -3.6897e-13, 0.0, 0.0, 0.0, 2.3273e-12, 7.9731e-13, 0.0, 0.0,
      0.0, 0.0, -5.1885e-07, -2.0324e-07, -1.4546e-09, 4.5446e-09, -1.4433e-09, 7.6185e-11, -1.6601e-07, -1.1441e-07,
      -1.7288e-09, 5.8333e-10, -5.1624e-11, 4.4245e-12, -1.1478e-08, -2.8975e-08, -1.0163e-09, 5.3446e-11, 5.3336e-12,
      0.0, -2.98e-09, -4.7584e-09, -8.5063e-11, 8.8478e-12, 0.0, 0.0, 4.3685e-10, -7.303e-11, -1.0294e-11, 0.0,
      0.0, 0.0, 4.8311e-12, -8.5305e-11, 0.0, 0.0, 0.0, 0.0, -2.0573e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.5849e-09, -8.4063e-09,
      4.5128e-09, 7.0605e-10, 1.8442e-10, 6.6796e-11, 4.1282e-09, -5.4443e-08, -7.4887e-10, 1.622e-10, 7.6788e-11,
      0.0, -1.3068e-08, -1.1857e-08, 9.4263e-11, 1.9734e-11, 0.0, 0.0, -2.9311e-09, -5.004e-10, 1.8865e-10, 0.0,
      0.0, 0.0, -2.0058e-10, 4.8345e-10, 0.0, 0.0, 0.0, 0.0, 1.1731e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.6426e-09, -1.3637e-08,
      -1.0442e-09, -4.1299e-10, 1.9482e-10, -2.0889e-08, -2.82e-09, -3.2551e-10, -3.746e-10, 0.0, -5.5076e-09, 3.1209e-10,
      5.3523e-10, 0.0, 0.0, -3.067e-10, 1.7551e-09, 0.0, 0.0, 0.0, 1.7085e-10, 0.0, 0.0, 0.0, 0.0, -1.0756e-10,
      1.2001e-09, 7.7928e-11, -6.5751e-11, -7.9129e-10, 2.6124e-09, -2.0046e-11, 0.0, -3.2326e-10, 1.0002e-09, 0.0,
      0.0, 3.6841e-10, 0.0, 0.0, 0.0, -1.3627e-12, 3.4648e-10, 1.4198e-10, 3.0318e-10, 4.565e-10, 0.0, 1.4741e-10,
      0.0, 0.0, -1.2654e-10, 1.2824e-10, 2.0216e-11, 8.2758e-11, -4.9888e-11, -4.7897e-11, 4.9883e-10, -1.2875e-10,
      1.0373e-11, 3.5123e-12, -5.2436e-11, 6.598e-12, -8.6526e-10, -5.3585e-10, -1.0364e-09, -8.8125e-10, -1.8238e-10,
      -1.9777e-10, -9.8638e-11, -3.0757e-10, 4.4912e-10, -1.3705e-10, 1.6602e-10, -3.7888e-11, 5.9904e-09, 8.725e-09,
      1.1391e-08, 1.027e-08, 2.7996e-09, 1.4824e-09, -7.9431e-10, 6.9875e-10, -8.9344e-10, 3.0158e-10, -6.3883e-10,
      -4.4443e-11, 7.6687e-10, 2.4173e-09, -1.0717e-10, -3.4938e-10, 8.0599e-10, -8.2196e-11, 5.6307e-11, 1.4209e-10,
      -2.3219e-10, 1.2187e-10, -3.6342e-10, 5.3445e-11, -1.0081e-09, -3.2845e-09, -1.7061e-09, -8.709e-10, -4.0305e-10,
      8.9371e-11, 1.3686e-10, -6.692e-11, 1.0806e-10, -1.5554e-11, 2.3642e-11, 2.4845e-12, 3.3967e-10, 1.5934e-09,
      1.112e-09, 3.7508e-10, 3.3114e-10, -1.0545e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.11706, -0.096602, -0.079591,
      0.0013867, -0.00062279, -0.091977, -0.037678, -0.0034134, -0.00024698, 0.040122, -0.00069531, 0.00015979,
      0.0012962, -2.4063e-05, 1.6579e-05, 0.003004, -7.6399e-05, 0.0, 0.0, -0.0063544, 0.00011705, 0.0, 0.0, 0.053106,
      -7.2986e-05, 0.0, 0.0, -0.011767, -0.00019509, 0.0, 0.0, 0.0021166, 1.2575e-05, 0.0, 0.0, 0.00025087, 3.9497e-05,
      0.0, 0.0]
    - [4.3088e-08, -2.4311e-07, 5.8773e-07, -7.0381e-08, 1.5165e-08, 4.5014e-11, -6.414e-07, 2.4638e-07, 6.0637e-08,
      -1.1387e-09, 8.1054e-11, -9.1808e-11, -1.969e-07, 3.8681e-08, 4.3357e-09, -5.6673e-10, 1.3102e-10, -5.4423e-12,
      -2.8862e-08, -8.4661e-10, 1.2292e-09, -1.455e-10, 1.9471e-12, 0.0, -4.6605e-09, -3.4396e-10, 2.1244e-11, -5.7136e-12,
      0.0, 0.0, -2.2054e-10, -5.8517e-11, 8.8334e-13, 0.0, 0.0, 0.0, -3.9607e-11, -7.8998e-12, 0.0, 0.0, 0.0, 0.0,
      -5.4843e-07, 5.1801e-07, 1.1106e-07, -3.3872e-08, 5.0504e-09, -2.5158e-10, -6.9606e-07, 4.7922e-07, 1.3656e-08,
      -3.7886e-09, 7.5142e-11, 6.529e-12, -1.9509e-07, 5.5435e-08, -8.9859e-12, -3.7073e-11, 3.4877e-11, 0.0, -2.9825e-08,
      1.3809e-09, 1.944e-10, -5.6777e-11, 0.0, 0.0, -2.4496e-09, -1.1648e-09, -1.5108e-11, 0.0, 0.0, 0.0, -7.6137e-10,
      -1.2204e-10, 0.0, 0.0, 0.0, 0.0, 3.5613e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.8371e-07, 1.6801e-07, -1.0083e-08,
      -4.3457e-09, 6.1309e-10, -7.7345e-11, -1.9061e-07, 8.7956e-08, 3.5066e-09, -7.5914e-10, -3.9749e-10, 0.0,
      -5.5463e-08, 6.4145e-09, -1.5785e-09, 5.9979e-10, 0.0, 0.0, -1.056e-08, -6.1805e-10, -4.6542e-10, 0.0, 0.0,
      0.0, -2.6617e-09, 2.7791e-10, 0.0, 0.0, 0.0, 0.0, 2.1659e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.7385e-09, -2.8097e-08,
      -3.4797e-09, 2.3386e-09, -5.7454e-10, 1.1612e-08, -2.4669e-08, -1.8785e-10, 1.4114e-09, 0.0, 1.6018e-09, -7.3291e-09,
      -8.5884e-10, 0.0, 0.0, 6.118e-10, -8.4018e-10, 0.0, 0.0, 0.0, 1.4643e-09, 0.0, 0.0, 0.0, 0.0, 2.2127e-09,
      -3.0281e-09, 5.8456e-10, 4.1165e-10, 2.7114e-09, -4.7982e-09, -4.5455e-10, 0.0, 1.8953e-09, -1.1122e-09, 0.0,
      0.0, 2.1317e-09, 0.0, 0.0, 0.0, 1.0095e-10, 3.3148e-10, 1.8867e-10, -1.2487e-10, 6.3952e-10, 0.0, 5.7277e-11,
      0.0, 0.0, 1.8147e-10, 3.3158e-11, -9.1399e-11, -1.8056e-11, 1.586e-11, 1.6306e-11, -4.6883e-10, -4.2028e-12,
      2.2686e-10, 4.5405e-11, -2.7104e-10, 1.2806e-11, 1.114e-09, -1.7024e-09, 8.5298e-10, -8.3793e-10, 5.779e-10,
      -2.4078e-10, -1.3281e-09, 1.8595e-09, -2.2376e-09, 7.1267e-10, -8.1592e-10, 1.5894e-10, 5.091e-09, 8.6889e-09,
      7.6699e-09, 1.6674e-08, 1.9058e-10, 5.0883e-09, 2.0213e-09, -2.623e-09, 3.5854e-09, -9.2127e-10, 1.7984e-09,
      5.9417e-10, 7.9305e-10, -2.0838e-09, -5.1129e-10, -3.8573e-09, -1.3258e-10, -1.0128e-09, 2.2792e-10, -5.4312e-10,
      8.1489e-10, -4.4024e-10, 1.2998e-09, -1.7199e-10, -1.1402e-09, -5.2212e-10, -5.3002e-10, -5.1108e-10, -1.5621e-09,
      -2.945e-10, -3.8453e-10, 2.4733e-10, -4.1646e-10, 5.066e-11, -6.628e-11, -1.7482e-11, 7.1703e-10, 8.343e-10,
      5.285e-11, 1.0554e-09, 1.774e-10, 3.2421e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4302, 1.545, 0.44499, 0.11104,
      0.0068748, 1.9823, 0.86455, -0.0039773, 0.00028306, 0.083198, 0.0087635, -0.00073696, -0.0018376, -0.00012722,
      -6.8944e-05, -0.0031901, 0.0001766, 0.0, 0.0, 0.0087582, 0.00051584, 0.0, 0.0, 0.066996, -0.0027562, 0.0,
      0.0, -0.046268, 0.00046239, 0.0, 0.0, 0.004638, 2.6556e-05, 0.0, 0.0, 0.0047858, -0.00026786, 0.0, 0.0]
    - [-1.3353e-07, 1.836e-07, -1.4116e-07, -8.5458e-10, -6.7011e-09, -2.9679e-10, -5.5235e-08, -7.164e-07, 1.996e-08,
      -1.3106e-09, 4.3805e-11, 5.7723e-11, -1.4727e-07, -4.0019e-08, 7.4492e-10, 1.6843e-10, -7.9729e-11, 9.0116e-13,
      -1.8913e-08, -4.059e-09, -4.8067e-10, 1.935e-11, 3.3553e-13, 0.0, -3.1649e-09, -1.3494e-09, 9.0004e-12, 2.662e-12,
      0.0, 0.0, -7.5493e-11, -1.2443e-10, -2.5066e-13, 0.0, 0.0, 0.0, -3.8987e-11, -7.3146e-12, 0.0, 0.0, 0.0, 0.0,
      1.2657e-07, -8.6962e-08, -2.2229e-08, 7.1345e-10, -6.1467e-10, 7.5391e-11, -2.6893e-07, -5.6945e-08, 7.9738e-09,
      -2.5173e-10, -1.1861e-10, 8.3351e-12, -7.5599e-08, -5.7204e-09, -1.2686e-09, -3.422e-11, 2.7243e-12, 0.0,
      -1.6054e-08, -7.8633e-09, -2.8689e-10, -2.6347e-12, 0.0, 0.0, -5.2802e-10, -1.7745e-09, -1.6872e-11, 0.0,
      0.0, 0.0, -5.5111e-10, -1.478e-10, 0.0, 0.0, 0.0, 0.0, -2.0485e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.9392e-08, -2.6605e-08,
      -3.0979e-09, 1.7019e-09, 2.5589e-10, 9.1313e-11, 3.7746e-09, -2.7658e-08, -2.6334e-09, -4.4157e-11, 1.0225e-10,
      0.0, -1.2024e-08, -1.8407e-08, 1.896e-10, -2.3373e-11, 0.0, 0.0, -6.5779e-09, -1.7278e-09, 2.8262e-10, 0.0,
      0.0, 0.0, -2.7312e-09, 1.2494e-09, 0.0, 0.0, 0.0, 0.0, 1.6221e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.6327e-09, -7.9402e-09,
      -2.2332e-09, -6.0331e-11, -1.3727e-10, -7.4307e-09, -6.4585e-09, -1.294e-09, 3.2923e-12, 0.0, -3.8447e-09,
      -3.0944e-09, 6.2394e-10, 0.0, 0.0, -1.1383e-09, 2.2673e-09, 0.0, 0.0, 0.0, 9.6659e-10, 0.0, 0.0, 0.0, 0.0,
      -9.613e-10, 1.404e-09, 2.2729e-10, -1.7274e-10, -8.0625e-10, 1.1871e-09, 2.4598e-10, 0.0, -3.9086e-10, 3.034e-09,
      0.0, 0.0, 1.1312e-09, 0.0, 0.0, 0.0, -5.3346e-11, 3.57e-10, 2.1599e-10, 3.3736e-11, 4.802e-10, 0.0, 1.4095e-10,
      0.0, 0.0, -1.4661e-10, 2.4106e-10, -1.2891e-10, 5.061e-11, 2.445e-12, 6.355e-11, 3.2505e-10, -3.0933e-10,
      3.5741e-10, 7.2619e-12, -3.0565e-10, 3.1542e-11, -1.4164e-10, -6.8022e-10, -6.5623e-10, -8.9793e-10, 3.184e-10,
      -9.7403e-10, -3.8975e-10, 2.398e-10, -2.5613e-10, 4.3445e-11, 2.2512e-11, -2.2033e-11, 4.1829e-09, 8.3476e-09,
      1.0945e-08, 1.1349e-08, 1.9523e-09, 9.4084e-09, -5.3181e-10, 5.7594e-10, -7.1315e-10, 4.0118e-10, -1.0311e-09,
      1.1303e-10, 1.9358e-10, 4.4801e-13, -1.3345e-09, -1.4206e-09, 8.754e-10, -1.2017e-10, 9.6609e-11, -1.2356e-10,
      2.3579e-10, 4.5335e-11, -2.557e-10, 2.7422e-11, -3.9701e-10, -1.496e-09, -6.7695e-10, -6.8986e-10, -4.531e-10,
      -5.5928e-10, 6.4164e-11, -4.3689e-11, 7.3107e-11, -1.3704e-11, 2.9362e-11, -1.5339e-12, 1.0435e-10, 9.6686e-10,
      3.8396e-10, 4.733e-10, 3.455e-10, 1.4202e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.44755, 0.43297, 0.097926, -0.0096513,
      0.0012445, -0.035201, 0.12039, 0.0035217, -0.00030611, 0.045576, -0.00054204, 7.6386e-05, -0.00085383, -4.4234e-05,
      -4.7199e-05, -0.0024393, 6.068e-06, 0.0, 0.0, 0.0071193, -5.9228e-05, 0.0, 0.0, 0.013274, 0.0012321, 0.0,
      0.0, -0.021157, 1.8662e-05, 0.0, 0.0, -0.0003649, -3.465e-05, 0.0, 0.0, 0.0049153, -5.3683e-05, 0.0, 0.0]
    - [-3.7396e-08, -1.4447e-08, -3.075e-08, -4.6433e-08, -6.395e-09, -8.9722e-10, 8.2639e-08, 1.5606e-07, 9.4529e-08,
      2.4645e-09, 3.5276e-10, -2.1181e-11, -5.3725e-08, -1.1204e-07, 1.1383e-08, 1.0952e-09, 9.0579e-11, -2.557e-12,
      -4.7633e-08, 7.1113e-09, 7.4553e-10, -3.5641e-11, -3.7687e-12, 0.0, -6.9859e-09, -2.5255e-09, -1.4378e-11,
      -5.457e-12, 0.0, 0.0, -2.2515e-10, -3.3114e-10, 4.5105e-13, 0.0, 0.0, 0.0, -1.0982e-10, -7.7428e-12, 0.0,
      0.0, 0.0, 0.0, -9.2947e-09, -7.3413e-08, -5.42e-08, -1.9348e-08, -4.8806e-10, -1.2843e-11, 4.5833e-08, 2.692e-07,
      1.1502e-08, -1.9731e-09, -1.0052e-10, 1.6907e-11, -8.3406e-08, 3.6734e-08, 1.5479e-09, 1.3881e-10, -7.9339e-13,
      0.0, -1.8971e-08, 3.4705e-09, -2.6951e-11, -4.4526e-11, 0.0, 0.0, -3.3981e-09, -2.173e-09, -1.8112e-11, 0.0,
      0.0, 0.0, -1.238e-09, -8.5928e-11, 0.0, 0.0, 0.0, 0.0, 4.6027e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -3.6268e-08, -5.3151e-09,
      -7.1124e-09, -8.3716e-10, 3.7878e-10, 3.3818e-10, 2.7252e-09, 1.7103e-08, -4.0358e-09, -7.3083e-10, -1.12e-10,
      0.0, -3.6392e-09, 6.5396e-09, -1.0312e-09, -2.266e-10, 0.0, 0.0, -6.1763e-09, -1.9426e-09, -4.2475e-10, 0.0,
      0.0, 0.0, -3.6481e-09, 2.9024e-10, 0.0, 0.0, 0.0, 0.0, 3.8543e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3676e-08, 5.1608e-09,
      1.4823e-09, 1.2704e-09, -1.979e-10, 1.8952e-08, -4.5012e-09, -1.7306e-09, 5.1505e-10, 0.0, 6.7613e-09, -3.3611e-09,
      -3.7042e-10, 0.0, 0.0, 6.6132e-10, -1.2986e-09, 0.0, 0.0, 0.0, 9.4123e-10, 0.0, 0.0, 0.0, 0.0, 2.9136e-09,
      1.395e-09, 2.0619e-11, -8.745e-11, 2.9793e-09, -1.1694e-10, 1.7197e-11, 0.0, 1.8543e-09, 6.9733e-10, 0.0,
      0.0, 8.8345e-10, 0.0, 0.0, 0.0, 1.6408e-10, 1.1635e-10, -9.2108e-11, 8.2784e-11, 4.3396e-11, 0.0, 1.5035e-10,
      0.0, 0.0, 2.7642e-10, 1.0042e-10, 2.5005e-10, 2.8512e-11, 1.9783e-10, 1.1431e-10, -3.6882e-10, 1.8454e-10,
      -1.1473e-10, 3.0473e-11, 1.6055e-11, -1.383e-11, -9.4352e-11, -1.1596e-09, -4.9697e-11, -1.1307e-11, -6.1726e-10,
      -4.6179e-10, -1.1982e-10, 4.5163e-10, -5.8183e-10, 2.0118e-10, -2.7549e-10, 4.8933e-11, 4.0421e-09, 5.946e-09,
      2.8566e-09, -2.5237e-09, 6.4277e-09, 5.9772e-09, 8.0505e-10, -9.3952e-10, 1.3537e-09, -2.8625e-10, 4.0359e-10,
      6.0372e-11, 2.4489e-10, -6.6797e-10, 5.3922e-10, 7.3299e-10, -2.0877e-10, -4.5476e-10, -1.2676e-10, -1.0545e-11,
      2.1152e-11, -6.5938e-11, 2.4264e-10, -3.7909e-11, -5.5026e-10, -8.0187e-11, -2.6601e-10, -1.8769e-11, -6.9652e-10,
      -3.8562e-10, -1.3581e-10, 8.1727e-11, -1.3802e-10, 8.2445e-12, 1.2467e-11, -1.0759e-11, 4.3005e-10, 3.3795e-11,
      8.363e-11, -9.7773e-11, 2.3405e-10, 1.9521e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1776, 1.1065, 0.65019, 0.033618,
      0.003859, 0.080673, 0.17851, 0.042614, -0.00045325, -0.056119, -0.0031797, 0.00046776, -0.0039822, -0.00013047,
      -9.5609e-05, -0.010973, -0.00014071, 0.0, 0.0, 0.028666, 0.0001981, 0.0, 0.0, -0.18874, -0.00031266, 0.0,
      0.0, 0.009635, 0.00038797, 0.0, 0.0, 0.003135, -2.5024e-05, 0.0, 0.0, -0.000889, -0.00015233, 0.0, 0.0]
    - [7.6843e-08, 4.7944e-08, -1.6053e-08, 1.1525e-07, 1.1934e-08, 2.4456e-09, 1.1648e-07, -3.499e-08, 2.4853e-08,
      9.7879e-09, -1.089e-09, -1.5103e-10, 3.4612e-08, -1.0214e-07, -2.9897e-10, -7.3174e-10, 6.3138e-11, 1.7267e-12,
      -1.1093e-08, 1.1927e-09, 1.0899e-10, 7.6944e-11, 4.7347e-12, 0.0, -5.3448e-10, -1.2154e-09, -3.6108e-11, -3.5865e-12,
      0.0, 0.0, -2.3886e-10, -1.9036e-10, -8.5986e-13, 0.0, 0.0, 0.0, -4.2263e-11, -3.8831e-12, 0.0, 0.0, 0.0, 0.0,
      1.702e-07, 1.2072e-07, 6.3323e-08, 3.4015e-08, -6.4152e-10, 1.175e-10, 2.9043e-07, -7.5534e-08, 7.5309e-09,
      1.87e-09, -1.4107e-12, -4.4924e-11, 4.2026e-08, -1.7143e-08, 1.7724e-09, -5.6984e-10, -4.7838e-12, 0.0, 7.152e-09,
      -7.1593e-10, -2.5277e-10, 1.806e-11, 0.0, 0.0, -2.7012e-09, -1.1975e-09, 2.2524e-12, 0.0, 0.0, 0.0, -5.0537e-10,
      3.9541e-11, 0.0, 0.0, 0.0, 0.0, 1.8767e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1479e-07, -2.2104e-08, -5.2974e-09,
      8.0734e-10, -1.3581e-09, -8.3014e-10, 1.191e-07, -4.601e-08, -1.8093e-09, -2.4942e-10, 4.6852e-10, 0.0, 3.0386e-08,
      6.4767e-09, 7.5064e-10, -2.3241e-10, 0.0, 0.0, 2.498e-09, -2.597e-10, -2.4157e-10, 0.0, 0.0, 0.0, 3.7909e-10,
      -5.4281e-11, 0.0, 0.0, 0.0, 0.0, -2.386e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.6148e-08, -7.6925e-09, -5.7644e-12,
      -1.7862e-09, 5.4221e-10, 1.43e-08, 2.0246e-08, -1.6151e-09, -1.9646e-10, 0.0, 1.0206e-08, 4.9083e-09, -2.3806e-10,
      0.0, 0.0, 2.4574e-09, -7.4206e-10, 0.0, 0.0, 0.0, -7.2224e-10, 0.0, 0.0, 0.0, 0.0, -2.2622e-09, -5.8029e-10,
      7.8659e-10, 3.1093e-11, 1.489e-09, 6.3814e-09, -1.0471e-10, 0.0, 1.8797e-09, 3.4714e-10, 0.0, 0.0, -2.1932e-10,
      0.0, 0.0, 0.0, -3.0377e-10, 1.6271e-11, 5.8499e-11, 1.6172e-10, 1.9492e-11, 0.0, 1.5188e-10, 0.0, 0.0, -4.9281e-10,
      -1.2715e-11, 2.9832e-10, 3.289e-10, 3.53e-10, 4.6289e-11, 1.2845e-09, -2.3612e-10, -1.27e-10, 1.0146e-12,
      5.9793e-12, 9.7453e-12, -9.5285e-10, 7.2806e-10, -9.1334e-10, -6.0631e-10, -8.9842e-10, 7.7309e-11, -3.5148e-10,
      -4.6647e-10, 7.2265e-10, -2.3293e-10, 3.1704e-10, -6.9138e-11, 1.258e-09, 1.7161e-09, 3.0779e-09, -2.2947e-09,
      1.8836e-09, -1.7342e-09, -6.9889e-10, 7.6639e-10, -9.7897e-10, 2.7658e-10, -6.0869e-10, -2.7721e-10, -2.2549e-10,
      -8.8313e-10, -7.0887e-10, 1.5313e-09, 1.1725e-09, -2.5365e-10, 2.9274e-10, 1.5598e-10, -2.7871e-10, 1.7369e-10,
      -5.4274e-10, 8.7392e-11, 4.9295e-10, 1.5905e-11, 3.1036e-10, 6.2081e-10, 1.3599e-10, 4.7562e-10, 1.1377e-10,
      -7.7554e-11, 1.2986e-10, -1.8676e-11, 3.4276e-11, 8.256e-12, -5.442e-10, 6.5271e-11, -4.3479e-11, -8.5652e-10,
      2.5738e-11, -2.7188e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.01134, -0.12363, 0.12247, -0.013947, -0.0014472,
      -0.73929, -0.22973, 0.018288, -3.6989e-05, -0.048989, -0.0048555, 0.00045733, 0.0012785, -4.6157e-05, 5.0175e-05,
      0.0025704, -0.00020723, 0.0, 0.0, -0.0069956, 8.2043e-05, 0.0, 0.0, -0.022216, 0.00040763, 0.0, 0.0, 0.017181,
      -0.00017025, 0.0, 0.0, 0.0051778, 7.7766e-07, 0.0, 0.0, -0.0071068, 5.6173e-05, 0.0, 0.0]
    - [-3.7292e-10, -2.2452e-07, 3.9834e-09, -5.1722e-08, -1.24e-08, -1.956e-09, -2.3825e-07, 1.0135e-07, -1.8824e-07,
      -3.8575e-08, -1.0621e-09, 1.0048e-10, 3.3279e-09, -1.1432e-07, -6.4785e-09, 3.02e-10, 3.305e-11, 6.9439e-12,
      -1.2105e-08, 8.006e-09, 7.8583e-12, -4.1209e-11, -4.3125e-12, 0.0, -3.7637e-09, -6.1396e-10, -5.6447e-11,
      -2.407e-12, 0.0, 0.0, 6.9309e-10, 2.4992e-11, -4.183e-13, 0.0, 0.0, 0.0, 4.8126e-12, 5.1653e-12, 0.0, 0.0,
      0.0, 0.0, -1.7961e-07, -4.8596e-09, -5.7723e-08, -2.0705e-08, 5.2552e-10, 1.7344e-12, -4.6482e-08, -3.1783e-07,
      -1.5441e-08, 1.6788e-10, -3.2466e-12, 3.0457e-11, -9.8906e-08, -1.5829e-08, -3.0051e-09, 6.0865e-10, 3.4525e-11,
      0.0, -1.7272e-08, -3.1896e-09, 1.347e-10, -1.886e-11, 0.0, 0.0, 3.2379e-09, 5.3069e-10, -2.2646e-11, 0.0,
      0.0, 0.0, 7.8572e-11, -1.3317e-10, 0.0, 0.0, 0.0, 0.0, -5.8408e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -5.8154e-08,
      -8.0225e-08, 1.4073e-08, 1.1681e-09, 1.6036e-09, 7.0079e-10, -1.2772e-07, 3.1919e-09, 6.0114e-09, 4.2549e-09,
      5.0183e-10, 0.0, -3.4532e-08, -1.5365e-08, -1.9941e-11, 3.4955e-10, 0.0, 0.0, -6.7596e-09, -5.8802e-09, 2.7391e-10,
      0.0, 0.0, 0.0, -3.9219e-09, 1.4351e-09, 0.0, 0.0, 0.0, 0.0, 4.1308e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.7237e-08,
      2.0147e-08, 4.9601e-10, 1.4202e-09, -2.4424e-10, -2.8242e-08, -1.5605e-08, 2.2596e-09, -6.9744e-10, 0.0, -1.8275e-08,
      -6.8137e-09, 6.6324e-10, 0.0, 0.0, -7.5018e-09, 2.2037e-09, 0.0, 0.0, 0.0, 1.3314e-09, 0.0, 0.0, 0.0, 0.0,
      3.0512e-09, 4.5275e-09, -8.1218e-10, -1.3323e-10, -2.672e-09, -5.5771e-09, 9.9934e-11, 0.0, -3.5662e-09, 9.0747e-10,
      0.0, 0.0, 1.1901e-09, 0.0, 0.0, 0.0, 4.6369e-10, 1.1661e-10, 3.972e-12, -1.2966e-10, 4.1454e-11, 0.0, -3.9683e-11,
      0.0, 0.0, 6.9588e-10, 2.2421e-10, -4.155e-10, -3.6122e-10, -5.1143e-10, -6.9066e-11, -1.7035e-09, 2.4463e-10,
      2.6549e-10, -1.0351e-11, -4.793e-11, -1.3557e-12, 8.7048e-10, -1.3089e-09, 6.5899e-10, 2.5401e-10, 9.4137e-10,
      -7.415e-10, 7.5646e-10, 3.0611e-10, -6.1677e-10, 1.6496e-10, -1.9691e-10, 4.9532e-11, -2.1499e-11, -1.8464e-09,
      8.7535e-10, 6.1322e-09, 2.1187e-09, 8.8162e-09, 2.6635e-10, -1.0066e-10, 7.0642e-11, 1.1398e-10, -1.4997e-10,
      5.8153e-10, 8.7012e-10, 3.2804e-09, 5.5252e-10, -2.1637e-09, -8.1737e-10, -2.8193e-10, -5.9238e-10, -6.7451e-11,
      1.9605e-10, -6.4316e-11, 2.2849e-10, 2.0393e-11, -1.0787e-09, -1.0155e-09, -6.2101e-10, -9.4098e-10, -9.3009e-10,
      -1.1421e-09, -4.3406e-11, 1.4354e-11, -2.1769e-11, 1.5936e-12, 5.3745e-12, 2.5401e-12, 9.4448e-10, 8.195e-11,
      2.185e-10, 1.125e-09, 6.5028e-10, 5.7732e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.088934, -0.3235, 0.15998, -0.11285,
      -0.0011965, 0.25193, 0.026413, -0.012131, -0.00058079, -0.075711, 0.0038168, -0.00023992, -0.0056865, 0.00010004,
      -0.00011082, -0.011675, 0.00021429, 0.0, 0.0, 0.019397, -0.00027178, 0.0, 0.0, 0.035941, 0.00075773, 0.0,
      0.0, -0.032933, -0.00010321, 0.0, 0.0, -0.0047524, 1.3578e-05, 0.0, 0.0, 0.0088684, 2.6032e-05, 0.0, 0.0]
    - [1.0118e-07, 6.3036e-08, -3.2225e-09, -4.2106e-08, -1.4581e-08, -2.118e-09, 8.521e-08, 9.9392e-08, -7.3218e-08,
      -1.8103e-08, 7.6954e-11, 1.1367e-10, 8.2762e-08, 2.6214e-09, 8.721e-10, 9.7249e-10, -1.1363e-12, 3.0671e-12,
      2.5891e-08, 1.5344e-08, 1.1598e-10, -2.1324e-11, -6.7072e-12, 0.0, 9.6467e-09, -2.5665e-09, -3.0439e-11, 7.4474e-13,
      0.0, 0.0, -1.3469e-09, -1.5348e-10, -8.6114e-13, 0.0, 0.0, 0.0, -8.5293e-11, -7.9247e-12, 0.0, 0.0, 0.0, 0.0,
      1.7436e-07, -4.8733e-08, -5.3019e-08, -2.1035e-08, -6.0536e-10, 1.3638e-12, 3.1136e-07, 6.6423e-08, -6.0923e-09,
      -1.2787e-10, 1.1218e-11, 4.4635e-11, 1.617e-07, 8.5055e-08, -1.3283e-09, 2.8248e-10, -1.7558e-11, 0.0, 5.3351e-08,
      -5.556e-09, 6.9437e-11, -2.6178e-11, 0.0, 0.0, -1.0285e-08, -2.1603e-09, 4.7733e-12, 0.0, 0.0, 0.0, -4.4884e-10,
      3.2275e-10, 0.0, 0.0, 0.0, 0.0, 1.168e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0049e-07, 2.0219e-07, -1.3581e-08, 6.0232e-10,
      1.372e-09, 8.0065e-10, 2.0829e-07, 1.1276e-07, -5.6048e-09, 1.2443e-09, 2.8556e-11, 0.0, 1.0035e-07, 3.0666e-08,
      9.1638e-12, 2.3214e-10, 0.0, 0.0, 2.5409e-08, 1.0259e-08, 1.2967e-10, 0.0, 0.0, 0.0, 1.0089e-08, -2.4467e-09,
      0.0, 0.0, 0.0, 0.0, -1.3577e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0137e-07, -2.2216e-08, 6.1535e-09, 2.2574e-09,
      -3.1911e-10, 1.2102e-07, 4.8196e-08, -1.1564e-09, -1.0592e-09, 0.0, 6.2907e-08, 1.9649e-08, 8.721e-10, 0.0,
      0.0, 1.5655e-08, -1.9551e-09, 0.0, 0.0, 0.0, -4.8405e-09, 0.0, 0.0, 0.0, 0.0, -2.5364e-09, -7.4252e-09, 1.5577e-09,
      2.0215e-11, 1.4243e-08, 7.18e-09, 7.662e-10, 0.0, 1.1143e-08, 5.0028e-09, 0.0, 0.0, -3.5692e-09, 0.0, 0.0,
      0.0, -8.6157e-10, -2.0652e-10, -8.5323e-11, 2.6426e-10, 3.4885e-11, 0.0, -1.7388e-10, 0.0, 0.0, -1.0738e-09,
      -2.6794e-10, 1.4511e-09, 8.7136e-10, 1.4238e-09, 5.6418e-10, 2.926e-09, -3.4791e-10, -6.5411e-10, -7.847e-11,
      5.4181e-10, 1.1737e-11, -1.293e-09, 1.1838e-09, -1.5177e-09, -1.0085e-09, -2.8676e-09, 5.3593e-10, -1.8897e-09,
      3.2204e-10, 2.0206e-11, 2.9828e-11, 4.9749e-11, 3.5381e-11, 2.6078e-09, 1.1519e-08, -5.0453e-10, -4.0251e-09,
      -8.0858e-09, -2.0685e-08, 5.3559e-11, -1.072e-09, 1.648e-09, -5.6144e-10, 1.1251e-09, -2.5826e-10, -3.1479e-09,
      -1.1554e-08, -7.1455e-10, 2.755e-09, 2.0752e-09, 2.0245e-09, 1.2325e-09, -4.2891e-10, 5.4611e-10, -1.8603e-10,
      3.8536e-10, -1.1851e-10, 3.217e-09, 5.5665e-09, 1.6591e-09, 1.7068e-10, 2.0527e-09, 3.1494e-09, -1.1211e-10,
      1.1406e-10, -1.9892e-10, 3.7306e-11, -8.0934e-11, 1.0762e-11, -2.271e-09, -1.5515e-09, -1.3568e-09, -3.9401e-10,
      -1.9694e-09, -2.233e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.41278, -0.065985, 0.032067, 0.044651, -0.0021814,
      -0.81531, -0.37228, 0.016819, 0.00063468, 0.11681, -0.022424, 0.0014561, 0.0047979, -0.00035652, 5.2775e-05,
      0.0078084, -0.00081055, 0.0, 0.0, -0.0043109, 0.000336, 0.0, 0.0, -0.16705, 0.00064203, 0.0, 0.0, 0.061487,
      0.00083881, 0.0, 0.0, -0.012997, 4.4799e-06, 0.0, 0.0, 0.0016488, -0.00030271, 0.0, 0.0]
    - [-1.248e-07, 9.5062e-08, -1.5143e-09, 6.6094e-09, 1.8112e-08, 2.1065e-09, 7.037e-09, 1.3894e-08, 1.4517e-08,
      6.2864e-09, -7.0721e-10, -1.9472e-10, 1.6911e-09, 2.6019e-08, -6.9051e-09, -1.1101e-09, 1.8321e-10, -3.0855e-12,
      3.202e-09, 4.2118e-09, 3.1535e-10, -5.2927e-11, 1.0577e-11, 0.0, 1.1544e-09, -2.7311e-09, -4.3884e-11, -5.5525e-12,
      0.0, 0.0, -8.2e-10, -5.823e-11, -1.1207e-12, 0.0, 0.0, 0.0, -4.1831e-11, -6.8815e-12, 0.0, 0.0, 0.0, 0.0,
      2.6915e-07, -9.3309e-08, 9.3598e-08, 1.5901e-08, 2.8075e-09, -9.8331e-11, 1.1943e-07, 1.9407e-07, -2.3404e-09,
      -1.1378e-09, 1.071e-10, -3.0044e-11, 7.2519e-08, 1.829e-08, 4.5146e-10, -3.9454e-10, 1.8546e-11, 0.0, 1.9792e-08,
      -1.7591e-09, 5.7066e-11, -1.4908e-11, 0.0, 0.0, -7.9907e-09, -1.1909e-09, 1.4473e-11, 0.0, 0.0, 0.0, -4.6425e-10,
      3.5794e-10, 0.0, 0.0, 0.0, 0.0, 1.029e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0137e-07, 5.8687e-08, -5.3628e-09,
      -2.7918e-09, -4.3474e-10, -7.176e-10, -4.5747e-09, 4.9357e-08, 1.0498e-10, -1.5775e-09, -9.9864e-12, 0.0,
      2.1839e-08, 1.9384e-08, 1.4435e-09, 7.8812e-10, 0.0, 0.0, 5.1837e-10, 4.2521e-09, -2.2401e-10, 0.0, 0.0, 0.0,
      1.5967e-09, -2.5628e-09, 0.0, 0.0, 0.0, 0.0, -1.0449e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1286e-07, 1.0061e-07,
      -4.4355e-09, -1.2742e-09, 3.0547e-10, 1.2719e-07, 2.898e-08, -2.7585e-10, -9.7876e-11, 0.0, 3.4831e-08, 1.5004e-08,
      1.8574e-10, 0.0, 0.0, 6.7569e-09, -1.8735e-09, 0.0, 0.0, 0.0, -2.6706e-09, 0.0, 0.0, 0.0, 0.0, 2.1481e-08,
      6.7646e-09, -5.1258e-10, 5.6712e-10, 2.0246e-08, 6.2539e-09, -9.3207e-11, 0.0, 9.057e-09, 4.6696e-09, 0.0,
      0.0, -1.4859e-10, 0.0, 0.0, 0.0, 1.3481e-09, -6.3256e-10, -9.4193e-11, 7.7439e-10, 6.2236e-11, 0.0, 2.8528e-10,
      0.0, 0.0, 2.3654e-09, 2.492e-10, 1.9236e-09, 5.8469e-10, 8.7311e-10, 5.7871e-10, -3.119e-09, 1.3295e-09, -8.6426e-10,
      -1.5266e-11, 8.8034e-10, -1.163e-10, -3.124e-09, -2.7216e-09, -3.6095e-09, -6.2916e-10, -3.8693e-09, -6.3129e-10,
      3.0717e-09, -7.4518e-10, 2.6995e-10, -1.2519e-10, 5.9688e-11, 4.0025e-11, 2.6221e-08, 3.7258e-08, 2.2112e-08,
      -4.8191e-09, 9.3015e-09, -3.5757e-10, 3.3583e-09, -2.8247e-09, 3.6638e-09, -1.1668e-09, 2.2438e-09, -4.679e-11,
      -7.7899e-09, -2.066e-08, -5.6477e-09, 4.1026e-09, 9.7349e-10, 2.7866e-10, -1.8495e-09, 3.6664e-10, -3.7689e-10,
      -2.3946e-12, 2.6174e-10, -2.5452e-11, 2.3799e-09, 1.3165e-08, 3.7858e-09, -4.4971e-10, -2.8071e-10, 5.7706e-10,
      -7.1836e-10, 2.3663e-10, -3.5273e-10, 5.6935e-11, -7.9949e-11, 2.0071e-12, 8.4307e-10, -6.1803e-09, -1.741e-09,
      -3.9897e-10, -4.8038e-10, -4.2387e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.22617, -0.07656, 0.075477, -0.035663,
      -0.00013737, -0.21845, -0.36106, 0.051718, -0.00062325, -0.02825, -0.017072, 0.0018754, -0.00069076, -0.00031719,
      -1.8759e-05, -0.0035192, -0.00079149, 0.0, 0.0, 0.016437, 0.0006476, 0.0, 0.0, -0.29279, -0.00054998, 0.0,
      0.0, 0.10054, 0.0001856, 0.0, 0.0, -0.032105, -4.9306e-05, 0.0, 0.0, 0.0084274, -4.584e-05, 0.0, 0.0]
    - [1.2751e-07, 7.8741e-07, -3.5152e-08, -2.0851e-09, 8.1935e-09, 9.7487e-10, 3.3322e-07, -5.0577e-09, 1.2782e-10,
      1.4157e-09, -1.7625e-10, -7.0674e-11, 1.6072e-08, -3.2143e-09, -3.3976e-09, -3.652e-10, 6.6671e-11, -2.1297e-12,
      1.3761e-08, 2.5175e-09, -7.869e-12, -1.3476e-11, 5.6326e-12, 0.0, 7.4607e-09, 1.6083e-09, -9.586e-13, -3.4812e-12,
      0.0, 0.0, 1.2366e-09, -6.1717e-11, -2.6002e-13, 0.0, 0.0, 0.0, -3.4086e-11, 1.185e-11, 0.0, 0.0, 0.0, 0.0,
      -2.6681e-07, -1.325e-06, 9.422e-08, 9.682e-09, 8.8548e-10, -6.6815e-11, -6.6549e-07, 3.4883e-08, 2.9121e-09,
      -1.2573e-09, -6.6813e-11, 4.0976e-12, -5.8138e-08, 2.4602e-09, -9.7381e-10, -1.9554e-10, 7.1705e-12, 0.0,
      5.2126e-10, 6.68e-09, 6.5462e-11, 7.3512e-12, 0.0, 0.0, 4.9525e-09, 1.3383e-09, -6.085e-12, 0.0, 0.0, 0.0,
      8.6459e-10, -2.9142e-10, 0.0, 0.0, 0.0, 0.0, -1.3766e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1266e-07, 8.2841e-07,
      -3.5637e-08, -4.3139e-09, 6.2183e-11, -3.7109e-10, 3.289e-07, -1.3959e-08, -2.3127e-09, 3.513e-10, 3.8459e-11,
      0.0, 1.5354e-08, -4.6415e-09, -1.8936e-09, 1.1347e-10, 0.0, 0.0, 1.5219e-08, 3.5513e-09, 1.6119e-10, 0.0,
      0.0, 0.0, 7.7135e-09, 1.942e-09, 0.0, 0.0, 0.0, 0.0, 1.2809e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -9.2577e-08, -3.5294e-07,
      1.5531e-08, -2.5353e-10, -1.9997e-10, -1.934e-07, -2.1963e-08, 2.1959e-09, 6.8119e-10, 0.0, -2.1836e-08, -4.3485e-09,
      -1.2196e-09, 0.0, 0.0, -2.0392e-10, 2.1751e-09, 0.0, 0.0, 0.0, 1.2181e-09, 0.0, 0.0, 0.0, 0.0, -4.0556e-08,
      -2.4626e-08, 2.8976e-09, 8.4926e-10, -2.5847e-08, -9.855e-09, 1.206e-09, 0.0, -6.2476e-09, -3.9034e-09, 0.0,
      0.0, -2.4162e-09, 0.0, 0.0, 0.0, -3.6e-09, 4.5729e-09, -8.5456e-10, 2.6852e-10, -1.6161e-09, 0.0, 1.2412e-10,
      0.0, 0.0, -6.5773e-09, 6.139e-10, -1.7226e-09, -9.6774e-10, -2.9268e-10, -4.9189e-10, 1.3441e-08, -3.6152e-09,
      3.8372e-10, -3.9126e-11, -1.008e-09, 2.6882e-10, -2.7548e-09, -3.3628e-09, 1.7112e-09, 4.047e-09, 2.097e-09,
      1.3238e-09, -1.0577e-08, 1.6815e-09, 2.1188e-10, -2.6705e-11, 6.6288e-10, -9.0717e-11, 3.2637e-08, 1.2257e-07,
      2.2117e-08, -4.2939e-08, -1.3825e-10, -1.5155e-08, -8.8014e-09, 5.4538e-09, -7.3364e-09, 8.42e-10, 8.1093e-10,
      -3.302e-10, 1.6939e-09, 5.4831e-09, 4.4713e-09, 4.7052e-09, -6.9051e-09, 1.3787e-09, 7.51e-09, -1.023e-09,
      5.1601e-10, -3.5402e-10, 5.9863e-10, -1.4655e-10, -4.8824e-09, -3.5856e-08, -1.1616e-08, 1.6981e-09, 4.163e-10,
      1.3636e-09, 2.0257e-09, -4.7052e-10, 6.3848e-10, -7.9286e-11, -3.5951e-13, -8.5593e-12, -3.2251e-09, 2.3045e-08,
      6.6469e-09, -1.0265e-09, 6.0098e-10, -8.0731e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.68655, -0.025772, -0.047521,
      -0.023928, 0.00071369, -0.72386, 0.54244, -0.070621, 0.00092556, 0.30185, 0.017806, -0.0024016, 0.022922,
      0.00028332, 0.00035576, 0.037394, 0.0007689, 0.0, 0.0, -0.029239, -0.00028068, 0.0, 0.0, -0.61312, -0.0043154,
      0.0, 0.0, 0.094368, 0.00074535, 0.0, 0.0, 0.10276, 0.00018699, 0.0, 0.0, -0.077713, -0.00020161, 0.0, 0.0]
    - [-7.9258e-08, -4.5738e-07, 2.2222e-08, 2.378e-09, 7.7587e-09, 9.1032e-10, -1.486e-07, 2.9111e-08, 1.2251e-08,
      5.1035e-11, -3.6378e-10, -1.2801e-10, 1.953e-08, 4.0041e-09, -4.4171e-09, -3.7358e-10, 1.6635e-10, -1.3238e-12,
      2.4652e-08, 1.1383e-08, 2.9404e-10, -5.4448e-11, 4.8419e-12, 0.0, 1.2594e-08, 9.8826e-10, -3.9357e-11, -6.6252e-12,
      0.0, 0.0, 8.4267e-10, -1.756e-10, 3.6425e-14, 0.0, 0.0, 0.0, -9.4908e-11, 1.3612e-11, 0.0, 0.0, 0.0, 0.0,
      1.1387e-07, 7.5659e-07, 7.5401e-09, -1.3272e-09, 1.4825e-09, -1.2381e-10, 3.0055e-07, 2.0989e-08, 5.2025e-09,
      -1.1526e-09, 1.1924e-10, -3.7355e-12, 3.2249e-08, 8.9301e-09, -4.835e-10, -4.4281e-11, 1.6974e-11, 0.0, 1.961e-08,
      5.7372e-09, 1.3921e-10, -3.6727e-12, 0.0, 0.0, -3.9961e-10, 1.5804e-09, -2.4299e-11, 0.0, 0.0, 0.0, 1.1318e-09,
      -2.4846e-10, 0.0, 0.0, 0.0, 0.0, -1.1067e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.8562e-08, -5.2987e-07, 2.3317e-08,
      -2.1515e-10, 3.804e-11, -3.1178e-10, -1.8737e-07, 5.0182e-08, 2.1863e-09, -1.0115e-09, -1.1119e-10, 0.0, 2.6385e-08,
      7.5995e-09, -1.7226e-09, 2.1583e-10, 0.0, 0.0, 2.6786e-08, 1.0907e-08, 2.2609e-10, 0.0, 0.0, 0.0, 1.3439e-08,
      2.0264e-09, 0.0, 0.0, 0.0, 0.0, 6.8528e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1205e-09, 1.7001e-07, -6.4166e-09,
      -1.9652e-09, 1.4408e-10, 6.1351e-08, -1.8828e-08, 1.3721e-09, 5.9885e-10, 0.0, 4.087e-09, -1.283e-09, -8.3342e-10,
      0.0, 0.0, 4.4909e-09, 1.1303e-10, 0.0, 0.0, 0.0, -9.0457e-10, 0.0, 0.0, 0.0, 0.0, 3.5356e-09, -6.0745e-10,
      -9.5008e-10, -2.8011e-10, -5.0155e-09, -4.7216e-09, 1.8657e-10, 0.0, -4.7098e-09, -5.3546e-09, 0.0, 0.0, -2.4601e-09,
      0.0, 0.0, 0.0, 7.2147e-10, -4.2693e-09, 4.606e-10, -2.285e-09, 6.33e-10, 0.0, -1.3972e-09, 0.0, 0.0, 2.1135e-09,
      -1.6607e-09, -1.2191e-09, -4.6302e-11, -6.7815e-10, -4.2488e-10, -7.027e-09, 1.1631e-09, 7.9897e-10, -1.0793e-10,
      2.0398e-10, -4.295e-11, 8.1676e-09, 1.0189e-08, 6.1311e-09, -8.7493e-10, 3.706e-09, 2.3371e-09, 4.4435e-09,
      -6.1535e-11, -9.6519e-10, 3.0485e-10, -6.8004e-10, 1.064e-10, -7.4985e-08, -1.6693e-07, -7.919e-08, 2.8429e-08,
      -3.4945e-08, -2.6137e-08, 3.9036e-09, -8.4546e-10, 8.9385e-10, 5.0119e-10, -2.3105e-09, 3.4994e-10, 1.0012e-09,
      3.2733e-09, -6.6487e-10, -9.7833e-09, 2.8924e-09, 9.7865e-10, -2.9234e-09, -2.8058e-10, 1.0145e-09, -1.015e-10,
      1.7928e-10, -9.2019e-11, 7.4058e-09, 2.7522e-08, 1.217e-08, 1.069e-09, 3.4025e-09, 2.2034e-09, -1.0558e-09,
      1.4483e-10, -1.3671e-10, 2.6499e-11, 1.8686e-12, -1.4507e-12, -1.5674e-09, -1.7033e-08, -7.5963e-09, 6.8306e-10,
      -2.1743e-09, -1.1948e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.57941, -0.21891, 0.0045635, -0.067992, -0.00070774,
      1.3158, 0.33439, -0.057136, 0.00097089, -0.14959, 0.013135, -0.0017703, -0.013542, 0.00024336, -0.00015871,
      -0.014337, 0.00064477, 0.0, 0.0, -0.023413, -0.00054864, 0.0, 0.0, 0.93454, 0.00025739, 0.0, 0.0, -0.14916,
      4.586e-05, 0.0, 0.0, -0.071934, 8.2551e-05, 0.0, 0.0, 0.061141, -5.4291e-05, 0.0, 0.0]
    - [2.6096e-08, 1.8223e-08, -3.0637e-09, -9.2621e-10, -1.058e-09, 2.1958e-11, 1.2981e-08, 3.1947e-09, 1.7924e-08,
      1.4156e-09, 7.7627e-11, -3.3526e-10, -2.2703e-08, 1.453e-08, -9.7948e-09, 4.6937e-10, 7.823e-10, -2.3814e-12,
      6.4496e-09, 1.2748e-08, 1.8506e-09, -3.9042e-10, 2.8377e-12, 0.0, -1.6203e-09, -5.2289e-09, -1.7174e-10, -3.2128e-11,
      0.0, 0.0, 1.9606e-09, -1.0588e-10, 1.5019e-12, 0.0, 0.0, 0.0, -1.7302e-10, 3.481e-11, 0.0, 0.0, 0.0, 0.0,
      -8.8724e-08, -3.0192e-08, -8.467e-09, -1.7914e-09, -1.7452e-09, 4.2675e-10, -4.6579e-08, 1.5876e-08, 1.502e-08,
      -4.0655e-09, -1.0322e-09, -1.1731e-11, -2.0484e-08, -1.3266e-08, -1.5699e-09, 1.0681e-09, 1.2649e-10, 0.0,
      -9.9031e-09, 1.1559e-08, 6.0151e-10, -4.2474e-11, 0.0, 0.0, -3.379e-09, 1.2549e-09, -4.4668e-11, 0.0, 0.0,
      0.0, 2.1201e-10, 6.562e-11, 0.0, 0.0, 0.0, 0.0, -1.0503e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.7951e-08, 3.0314e-08,
      3.2931e-09, -4.0814e-09, 3.7081e-10, 3.391e-10, 5.7549e-09, 2.8459e-09, -7.7421e-10, -2.717e-09, -6.0905e-10,
      0.0, -1.6716e-08, 1.0398e-08, 1.5454e-10, 1.3761e-09, 0.0, 0.0, -1.7951e-09, 5.7092e-10, -6.787e-10, 0.0,
      0.0, 0.0, 1.638e-10, 3.4665e-10, 0.0, 0.0, 0.0, 0.0, 7.2351e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.8107e-08, -2.1474e-08,
      3.4538e-09, -1.3731e-09, 7.3877e-10, -2.6609e-08, -3.7909e-09, -1.0742e-09, -9.3835e-10, 0.0, -6.9052e-09,
      3.9625e-09, 6.4961e-10, 0.0, 0.0, -6.8288e-09, -2.6386e-10, 0.0, 0.0, 0.0, -2.1067e-10, 0.0, 0.0, 0.0, 0.0,
      8.9426e-09, 9.2298e-09, -2.4607e-09, 7.2099e-10, 4.7053e-09, -4.7723e-09, -1.6496e-10, 0.0, -2.1447e-10, -1.0369e-09,
      0.0, 0.0, 5.1751e-10, 0.0, 0.0, 0.0, 9.0413e-10, 1.7014e-09, -9.3716e-10, 1.2988e-09, -1.1965e-09, 0.0, 1.9528e-10,
      0.0, 0.0, 8.7511e-10, 8.2366e-10, 9.3295e-10, -5.3288e-10, -2.0142e-10, 4.29e-11, -3.6942e-10, 9.3712e-10,
      -1.2273e-09, 7.7306e-11, 6.8754e-10, -1.0004e-10, -4.3138e-09, -7.1618e-09, -2.3595e-09, 2.6551e-09, -1.8692e-09,
      4.4142e-10, 1.2347e-09, -9.9136e-10, 1.0913e-09, -3.025e-10, 2.4908e-10, -1.7078e-11, 4.1205e-08, 8.3749e-08,
      2.8181e-08, -3.1136e-08, 1.4524e-08, -3.9524e-09, -8.6083e-10, -7.6308e-12, 4.7594e-11, -4.3716e-10, 1.5021e-09,
      -3.123e-10, -1.8285e-09, 3.8378e-10, 2.5003e-09, 5.4817e-09, -3.1633e-09, 4.7647e-10, -4.2662e-10, 7.698e-10,
      -1.3187e-09, 1.5105e-10, -5.5942e-11, 1.0787e-11, -4.5487e-09, -1.1884e-08, -5.1206e-09, 1.6247e-10, -2.8516e-10,
      -1.0087e-10, 3.9834e-10, -3.7413e-11, 2.1647e-11, -7.1408e-12, -3.8361e-12, -5.9353e-12, 2.631e-09, 6.3039e-09,
      3.3995e-09, -6.3528e-10, 4.6527e-10, 1.4418e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.67288, -0.97925, 0.46252,
      -0.47542, 0.0035023, -0.98267, -0.38777, 0.11999, -0.0046754, -0.025924, -0.016785, 0.0031137, 0.0032226,
      -0.00037957, 2.5494e-07, -0.0031039, -0.0010341, 0.0, 0.0, 0.039665, 0.0014241, 0.0, 0.0, -0.70019, -0.0061521,
      0.0, 0.0, 0.11193, 0.00031356, 0.0, 0.0, 0.029596, 8.2183e-05, 0.0, 0.0, -0.028905, -3.5198e-05, 0.0, 0.0]
    - [-2.1597e-08, 1.2262e-07, 1.4542e-08, -1.3629e-09, 4.3257e-09, 4.4579e-10, 3.4902e-08, -1.3988e-08, 1.289e-08,
      3.1507e-10, -3.0494e-10, -1.2544e-10, -2.0167e-08, 2.4592e-08, -2.222e-09, -4.1876e-10, 1.4991e-10, 2.9845e-13,
      -8.002e-09, 3.5113e-09, 5.0057e-10, -6.2466e-11, 1.8334e-12, 0.0, -7.6229e-09, -1.9702e-09, -4.1176e-11, -6.5321e-12,
      0.0, 0.0, -3.3171e-10, -4.1625e-12, 9.6253e-13, 0.0, 0.0, 0.0, -1.405e-11, 3.0876e-12, 0.0, 0.0, 0.0, 0.0,
      8.2161e-08, -1.2181e-07, -2.3443e-09, -1.278e-11, 2.8052e-10, -1.3153e-10, -4.474e-08, 5.5326e-08, 3.9388e-09,
      -7.0121e-10, 1.9412e-10, -1.9201e-11, 3.2273e-09, -2.3946e-08, 8.8024e-10, 2.5316e-10, 4.4368e-11, 0.0, -1.1174e-08,
      -9.3424e-10, -5.6485e-11, -3.3464e-11, 0.0, 0.0, -3.2772e-10, -1.6483e-09, -2.3952e-11, 0.0, 0.0, 0.0, -6.9444e-10,
      9.9521e-11, 0.0, 0.0, 0.0, 0.0, 2.8441e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -4.7792e-08, 1.1096e-07, 1.7073e-08,
      -7.3712e-10, 4.2585e-10, -1.168e-10, 2.3362e-08, -5.9413e-11, 9.3724e-09, -1.6483e-09, -2.3343e-10, 0.0, -1.9075e-08,
      1.7027e-08, 2.0074e-09, 4.2795e-10, 0.0, 0.0, -6.7656e-09, 6.1104e-10, -1.774e-10, 0.0, 0.0, 0.0, -7.4096e-09,
      -4.5968e-10, 0.0, 0.0, 0.0, 0.0, -6.9147e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8666e-08, -4.8278e-08, -7.6997e-09,
      -1.3635e-09, 5.308e-10, -7.9687e-09, 2.8141e-08, -1.5443e-09, 9.1217e-11, 0.0, 3.7015e-09, -2.2481e-09, -2.1399e-10,
      0.0, 0.0, -2.7417e-09, -2.9266e-09, 0.0, 0.0, 0.0, 1.2839e-09, 0.0, 0.0, 0.0, 0.0, -3.3447e-08, -2.9082e-08,
      3.0304e-09, -1.4544e-10, -1.3101e-08, 1.7469e-08, -2.5197e-09, 0.0, 1.8326e-09, -4.6662e-09, 0.0, 0.0, 6.4143e-09,
      0.0, 0.0, 0.0, -3.2578e-09, -3.3701e-09, 1.7696e-09, -1.961e-09, 3.2018e-09, 0.0, 1.1124e-10, 0.0, 0.0, -4.2538e-09,
      -2.5951e-09, -1.6956e-09, 1.6829e-09, 4.6046e-10, -1.6253e-10, 5.2122e-09, -1.6776e-09, 8.0918e-10, 2.4582e-10,
      -1.6917e-09, 1.2741e-10, 1.0331e-08, 1.7289e-08, 7.433e-09, -8.4874e-09, 3.4574e-09, -4.1594e-11, -6.7665e-09,
      2.7532e-09, -2.1484e-09, 7.1735e-10, -5.9915e-10, 3.9153e-12, -1.1596e-07, -2.4656e-07, -7.7636e-08, 8.7908e-08,
      -2.4082e-08, 7.7931e-09, 7.5328e-10, -1.0547e-09, 1.9749e-09, 6.8794e-10, -2.9717e-09, 8.9876e-10, 2.28e-08,
      4.1367e-08, 1.0253e-08, -1.4712e-08, 1.0668e-08, -3.3899e-09, 2.5632e-09, -9.77e-10, 1.3968e-09, 1.9433e-11,
      -6.8072e-10, 1.7179e-10, 1.6972e-09, 7.8741e-10, 1.3425e-09, -2.076e-10, -1.5643e-09, -7.322e-10, -3.6017e-10,
      8.5202e-11, -1.1837e-10, 1.0519e-11, 1.6106e-11, 2.1877e-12, -4.3403e-09, -3.4357e-09, -2.2946e-09, 1.1761e-09,
      1.193e-10, 9.8338e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4649, -0.2066, 0.1517, -0.11565, -4.1991e-05, 2.5125,
      -0.19317, 0.059021, -0.0013514, -0.55419, -0.0039167, 0.001395, -0.024039, -9.4783e-05, -0.00018554, -0.027123,
      -0.00026351, 0.0, 0.0, -0.045536, 0.00010851, 0.0, 0.0, 1.7073, 0.0041036, 0.0, 0.0, -0.38867, -0.0014107,
      0.0, 0.0, -0.0010883, 6.9773e-06, 0.0, 0.0, 0.038787, 0.00022987, 0.0, 0.0]
    - [2.0483e-08, 4.1964e-08, 6.4723e-09, -7.2064e-09, 1.0854e-08, 1.0933e-09, -1.825e-08, 3.934e-08, -1.3568e-09,
      7.9619e-11, -3.9248e-10, 3.1281e-11, -1.633e-08, 3.4082e-08, -2.0627e-09, -4.7032e-10, -2.0529e-10, -2.5915e-12,
      -1.5608e-08, -2.2671e-09, -4.0377e-10, 1.3825e-10, 7.8898e-12, 0.0, -9.1242e-09, -2.0068e-09, 4.7961e-11,
      6.3504e-12, 0.0, 0.0, -1.4386e-09, -5.1765e-11, -1.8222e-12, 0.0, 0.0, 0.0, 3.394e-11, -2.1774e-11, 0.0, 0.0,
      0.0, 0.0, -3.6325e-08, 4.7082e-08, 5.726e-08, 9.3527e-09, 2.1014e-09, -3.2068e-10, -1.722e-08, 1.4964e-07,
      3.6553e-09, -1.0081e-09, 2.1037e-10, 2.8732e-12, -5.6977e-09, 2.1634e-08, 4.9452e-10, -2.0932e-10, -2.1927e-11,
      0.0, -3.019e-09, 1.2106e-09, -3.9597e-10, -3.838e-11, 0.0, 0.0, 3.665e-10, -4.0392e-09, 4.2717e-11, 0.0, 0.0,
      0.0, -1.216e-09, 4.3697e-10, 0.0, 0.0, 0.0, 0.0, 1.3495e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5061e-08, 5.4313e-08,
      5.9944e-09, -4.2288e-09, 3.9141e-10, -5.6483e-10, -1.6728e-08, 5.0059e-08, 1.1017e-08, 3.4993e-11, -1.8999e-11,
      0.0, -1.2474e-08, 2.6467e-08, 1.6276e-09, 2.6811e-10, 0.0, 0.0, -1.6992e-08, -7.0836e-10, -2.7949e-10, 0.0,
      0.0, 0.0, -9.6926e-09, -3.9429e-09, 0.0, 0.0, 0.0, 0.0, -1.08e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.6075e-08, -2.5179e-08,
      7.146e-09, -3.1168e-10, 6.4257e-11, -1.1644e-08, 3.7215e-08, 1.4945e-09, 4.4607e-10, 0.0, 4.5739e-09, 8.6501e-09,
      -5.8726e-10, 0.0, 0.0, 1.401e-09, -2.5688e-09, 0.0, 0.0, 0.0, 8.408e-10, 0.0, 0.0, 0.0, 0.0, 7.8678e-09, 1.1235e-08,
      -2.6958e-10, 3.6388e-10, 9.5736e-09, 3.8956e-09, -7.8807e-10, 0.0, 4.6705e-09, 2.0303e-09, 0.0, 0.0, 1.2531e-09,
      0.0, 0.0, 0.0, 7.6297e-10, 2.0953e-09, -5.9507e-10, 1.6719e-09, -1.1515e-09, 0.0, 8.5763e-10, 0.0, 0.0, 4.7211e-10,
      1.1604e-09, 1.2815e-09, 2.2912e-10, 5.0901e-10, 4.8104e-10, 7.9159e-10, 4.5237e-10, -9.124e-10, 9.2948e-11,
      3.2159e-10, -7.17e-11, -5.4365e-09, -7.3035e-09, -4.666e-09, 1.5321e-09, -3.3744e-09, -8.1678e-10, 7.0187e-10,
      -1.1429e-09, 1.4358e-09, -3.8852e-10, 3.5793e-10, -2.6881e-11, 4.4068e-08, 8.8929e-08, 3.8179e-08, -3.4173e-08,
      2.3189e-08, 8.032e-09, -4.9121e-10, -1.1357e-09, 1.4766e-09, -1.235e-09, 3.6317e-09, -3.1716e-10, 8.9005e-10,
      4.8699e-09, 4.1009e-09, 8.177e-09, -2.5531e-09, 1.1287e-10, -2.5698e-10, 8.7712e-10, -1.6013e-09, 1.0396e-10,
      2.2781e-10, 6.6637e-11, -6.4176e-09, -1.5679e-08, -7.0076e-09, 9.3744e-10, -2.3834e-09, -1.3339e-09, 3.6712e-10,
      3.1244e-11, -1.0732e-10, 1.3987e-11, -4.8006e-11, 6.4899e-12, 3.3095e-09, 7.9396e-09, 4.4165e-09, -1.6107e-09,
      1.3088e-09, 7.8917e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.47662, 0.32529, 0.044115, 0.13879, 0.0012802, -0.58184,
      -0.060564, 0.026809, -2.903e-05, 0.11121, 9.7411e-06, 0.00037061, 0.0095065, -1.2422e-05, 0.00010879, 0.0097453,
      -8.765e-05, 0.0, 0.0, 0.018737, 0.00022213, 0.0, 0.0, -0.68128, -0.0011631, 0.0, 0.0, 0.10212, -0.00013601,
      0.0, 0.0, 0.056269, -6.1035e-06, 0.0, 0.0, -0.046217, 8.1275e-05, 0.0, 0.0]
    - [-1.4692e-07, -3.0241e-07, -1.2629e-09, 2.6679e-09, 7.416e-12, -3.487e-11, -1.1863e-07, -4.1181e-08, -5.8766e-09,
      1.6821e-09, -1.0898e-10, -5.16e-11, 5.36e-10, -1.0252e-08, -3.087e-10, 2.1785e-11, 1.344e-10, -1.8089e-12,
      -4.5851e-09, -3.8057e-09, 5.46e-10, -8.2193e-11, -2.0969e-12, 0.0, -3.7468e-09, 3.2773e-10, -3.9621e-11, -4.4678e-12,
      0.0, 0.0, -5.6211e-10, -1.1856e-10, 1.2725e-12, 0.0, 0.0, 0.0, -5.9701e-11, 7.6198e-12, 0.0, 0.0, 0.0, 0.0,
      2.8679e-07, 4.7038e-07, -1.0076e-08, -2.4778e-09, 1.0747e-11, 1.252e-10, 2.7182e-07, -9.4473e-09, -1.1823e-08,
      -5.0642e-10, -1.3022e-10, -2.9232e-12, 3.8741e-08, -2.3151e-08, 5.9758e-11, -1.1164e-10, 3.3328e-11, 0.0,
      1.4302e-08, -1.3508e-09, 5.6811e-10, 1.8048e-11, 0.0, 0.0, 3.9386e-10, 1.6764e-09, -4.24e-11, 0.0, 0.0, 0.0,
      -8.7047e-10, -2.4586e-10, 0.0, 0.0, 0.0, 0.0, 2.1962e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.9322e-07, -3.7704e-07,
      -4.4579e-09, 3.4455e-09, -1.6382e-10, 6.363e-11, -1.4443e-07, -4.0445e-08, -7.2792e-09, 2.9056e-10, 3.1627e-11,
      0.0, 4.7398e-09, -1.173e-08, 2.8727e-10, 5.8205e-11, 0.0, 0.0, -4.5924e-09, -4.2291e-09, 2.2604e-10, 0.0,
      0.0, 0.0, -3.8182e-09, 7.4659e-10, 0.0, 0.0, 0.0, 0.0, -6.6165e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.7651e-08, 1.4549e-07,
      -3.9533e-09, -1.1059e-09, 1.4813e-10, 9.2871e-08, 2.6861e-09, -2.9798e-09, -4.4366e-11, 0.0, 1.6834e-08, -5.2521e-09,
      2.0466e-10, 0.0, 0.0, 5.4481e-09, 1.9199e-09, 0.0, 0.0, 0.0, 7.6856e-10, 0.0, 0.0, 0.0, 0.0, -3.825e-08, -5.4933e-08,
      2.4431e-09, -1.4147e-11, -1.8994e-08, 6.5169e-09, 2.7995e-11, 0.0, 3.4427e-09, 1.1805e-09, 0.0, 0.0, 1.5918e-09,
      0.0, 0.0, 0.0, -3.1242e-09, -9.555e-09, 6.9635e-10, -4.1484e-09, 9.8426e-10, 0.0, -2.4209e-12, 0.0, 0.0, -2.8257e-09,
      -4.9434e-09, -2.0511e-09, 3.9671e-10, 5.0326e-10, 1.9541e-11, 1.2447e-09, -5.9543e-10, 4.0531e-10, -3.7179e-11,
      -2.5403e-10, 6.2256e-11, 9.5988e-09, 2.2048e-08, 9.5588e-09, -1.4173e-09, -7.6168e-10, -1.1638e-09, -2.1677e-09,
      1.4779e-09, -1.6387e-09, 2.9676e-10, 1.4152e-10, -2.2346e-11, 1.5957e-09, -4.124e-09, -4.5528e-09, -9.4528e-09,
      1.1786e-08, 1.3017e-08, 5.7524e-09, -2.2782e-09, 2.4e-09, -7.2963e-10, 1.0962e-09, -2.42e-11, -8.0667e-08,
      -2.0811e-07, -8.0696e-08, 1.4747e-08, -9.9895e-09, 1.3804e-09, 3.5914e-10, -7.6002e-10, 1.3098e-09, -1.6409e-10,
      1.2519e-10, -4.9099e-12, 5.6373e-08, 1.4851e-07, 5.7053e-08, -7.8221e-09, 5.8563e-09, -2.785e-09, -1.9333e-09,
      2.2927e-10, -1.7398e-10, 6.2624e-11, -7.1901e-11, 5.0364e-12, -2.2384e-08, -6.3556e-08, -2.5166e-08, 2.8259e-09,
      -2.5382e-09, 1.4546e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.34766, 0.023834, 0.046605, 0.016992, -0.0026037,
      -0.58418, -0.29864, 0.011202, 0.0014023, 0.1945, -0.012107, 0.00049076, 0.0076526, -0.00014809, 0.00031929,
      0.034483, -0.00035028, 0.0, 0.0, -0.090139, -0.00017154, 0.0, 0.0, -0.25892, 0.0022915, 0.0, 0.0, 0.76466,
      0.0010458, 0.0, 0.0, -0.47332, -0.00063373, 0.0, 0.0, 0.19005, 0.00016568, 0.0, 0.0]
    - [1.0353e-07, 2.2511e-07, -6.4247e-09, -1.2063e-09, 2.7867e-10, -9.1503e-11, 1.1251e-07, -3.6156e-08, -1.1784e-08,
      5.9671e-10, -1.0257e-10, -7.0385e-11, 1.3869e-08, -3.4105e-08, -7.6202e-10, 4.8986e-11, 2.0408e-10, -3.3505e-12,
      -7.1154e-11, -3.6918e-09, 8.0687e-10, -9.5817e-11, -3.7514e-12, 0.0, -4.0469e-09, 9.7469e-10, -6.2125e-11,
      -4.7917e-12, 0.0, 0.0, -1.1077e-09, -2.2132e-10, 1.7097e-12, 0.0, 0.0, 0.0, -9.2414e-11, 9.0095e-12, 0.0,
      0.0, 0.0, 0.0, -1.5058e-07, -5.4367e-07, -3.4104e-09, 2.4608e-09, 1.1374e-09, 2.158e-11, -1.0907e-07, -7.9108e-08,
      -1.8279e-08, -3.6973e-10, 4.4482e-11, -1.594e-11, 3.6631e-08, -1.5404e-08, 4.7429e-10, -4.7787e-10, 3.4964e-11,
      0.0, 7.5554e-09, -7.3354e-09, 9.4865e-10, 4.636e-11, 0.0, 0.0, -4.9254e-09, 3.3503e-09, -6.1271e-11, 0.0,
      0.0, 0.0, -1.5845e-09, -3.9941e-10, 0.0, 0.0, 0.0, 0.0, 4.7619e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1953e-07, 2.6066e-07,
      -1.3211e-08, -8.0938e-10, -1.0152e-10, 8.2326e-11, 1.3422e-07, -3.3898e-08, -1.755e-08, -9.7107e-10, 2.2629e-10,
      0.0, 2.1572e-08, -3.6129e-08, 6.8779e-10, 7.9331e-11, 0.0, 0.0, -2.3039e-09, -3.6129e-09, 4.6167e-10, 0.0,
      0.0, 0.0, -4.2025e-09, 1.1671e-09, 0.0, 0.0, 0.0, 0.0, -1.1677e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -5.4889e-08,
      -1.8158e-07, -2.5589e-09, 1.5599e-09, -5.0115e-11, -2.6926e-08, -1.9088e-08, -3.01e-09, -3.7082e-10, 0.0,
      1.4509e-08, -1.5934e-09, 3.9233e-10, 0.0, 0.0, 1.1855e-09, 2.1761e-09, 0.0, 0.0, 0.0, -1.3451e-09, 0.0, 0.0,
      0.0, 0.0, 1.3569e-08, 2.5682e-08, 2.7349e-10, 1.0989e-10, 1.5886e-08, -1.8759e-09, 1.1602e-09, 0.0, 4.1054e-09,
      5.5181e-09, 0.0, 0.0, -7.8942e-10, 0.0, 0.0, 0.0, 8.7209e-10, 6.6282e-09, 2.3564e-10, 2.5978e-09, 6.4118e-10,
      0.0, 2.9408e-10, 0.0, 0.0, 3.4881e-11, 3.0056e-09, 1.4305e-09, -7.1565e-11, 5.1761e-10, 6.0643e-11, 2.5883e-09,
      -9.5603e-10, 3.6653e-10, -1.2482e-10, -2.9681e-11, 9.9157e-11, -5.5456e-09, -1.3456e-08, -6.7432e-09, -1.0986e-09,
      -7.4791e-10, -1.3961e-09, -2.2577e-09, 1.1041e-09, -9.6751e-10, 3.3492e-10, -3.1723e-10, 7.2592e-11, 4.0485e-09,
      1.8569e-08, 2.36e-08, 2.7138e-08, -4.127e-09, 1.1301e-08, -3.8633e-09, 3.8073e-10, 2.9525e-10, 3.3329e-10,
      -9.0886e-10, 3.2822e-10, 4.9857e-08, 1.2226e-07, 4.8053e-08, -9.4768e-09, 8.4821e-09, -2.389e-09, 1.1765e-09,
      -4.4675e-10, 6.1402e-10, -1.0649e-10, 7.8326e-11, -6.3504e-11, -3.3908e-08, -9.2353e-08, -3.7313e-08, 2.0826e-09,
      -4.0489e-09, 1.6846e-09, 1.1303e-09, -6.325e-11, -2.7819e-11, -1.3211e-11, -1.676e-11, -8.2027e-12, 1.2517e-08,
      4.1171e-08, 1.611e-08, -8.071e-11, 1.3127e-09, -1.0347e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.15632, 0.03405,
      0.032931, 0.073972, -0.0050075, -0.61816, -0.80934, 0.032227, 0.0025922, 0.10378, -0.028068, 0.0014303, -0.00025538,
      -0.00020604, -0.00020195, -0.01423, -0.00058984, 0.0, 0.0, 0.053424, -0.0010033, 0.0, 0.0, 0.11692, 0.010458,
      0.0, 0.0, -0.4634, -0.00018536, 0.0, 0.0, 0.2786, 0.00018906, 0.0, 0.0, -0.10563, -0.00033985, 0.0, 0.0]
    - [-1.4088e-08, -8.0885e-09, -7.2155e-09, -5.4017e-09, 6.212e-09, 3.8776e-10, -3.6256e-09, -3.5524e-08, -1.9979e-09,
      -1.6954e-09, 1.9138e-10, -1.1764e-10, -8.2793e-09, -5.0382e-08, -3.5527e-09, -7.8242e-10, 2.0547e-10, -3.1251e-12,
      9.2617e-09, -7.0259e-09, -2.8508e-10, -1.8431e-10, 7.6753e-12, 0.0, 5.6081e-09, -9.6786e-11, -4.7299e-12,
      3.8313e-12, 0.0, 0.0, 3.2537e-10, 7.167e-10, 8.153e-13, 0.0, 0.0, 0.0, 9.589e-11, 1.5044e-12, 0.0, 0.0, 0.0,
      0.0, 5.2202e-08, -2.7419e-08, 2.3477e-08, -9.1092e-10, 4.2695e-09, -5.9961e-10, -2.9698e-10, -4.7816e-08,
      -2.292e-08, -6.6986e-10, 9.7775e-10, 1.9323e-11, 4.2877e-09, -6.2441e-09, -3.4385e-09, -6.0057e-10, 2.3726e-11,
      0.0, -8.2664e-09, -2.0318e-08, -9.7871e-11, -6.2442e-11, 0.0, 0.0, -1.911e-09, 2.2985e-09, -1.4627e-13, 0.0,
      0.0, 0.0, 1.5227e-09, 1.2697e-10, 0.0, 0.0, 0.0, 0.0, -7.1553e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.177e-08, -2.31e-09,
      -1.1979e-08, -3.3286e-09, 9.7266e-10, -3.531e-10, -8.6754e-09, -3.198e-08, -1.3077e-08, -2.1876e-09, -2.5686e-11,
      0.0, -1.9898e-09, -4.8113e-08, -1.5637e-09, 6.8776e-10, 0.0, 0.0, 1.3418e-08, -4.3302e-09, 6.5e-10, 0.0, 0.0,
      0.0, 5.0761e-09, 1.5158e-09, 0.0, 0.0, 0.0, 0.0, -2.3502e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0812e-08, -7.6567e-09,
      -5.1351e-09, 3.1571e-10, -2.5167e-10, 1.8085e-08, -1.1157e-08, 1.702e-09, -1.7714e-10, 0.0, 7.5852e-09, -1.0919e-09,
      8.3994e-10, 0.0, 0.0, -2.9038e-09, 3.8055e-09, 0.0, 0.0, 0.0, -2.1826e-09, 0.0, 0.0, 0.0, 0.0, 9.808e-10,
      2.7655e-09, 1.8822e-09, 4.2156e-10, 2.4961e-09, 3.7582e-09, 1.6603e-09, 0.0, 1.8932e-09, 9.0875e-09, 0.0,
      0.0, 1.024e-09, 0.0, 0.0, 0.0, 3.9158e-11, 7.8983e-10, 7.381e-10, 2.5835e-11, 1.6199e-09, 0.0, -7.2623e-12,
      0.0, 0.0, 2.7544e-11, 6.66e-10, 4.6083e-11, 4.3057e-10, 2.197e-10, 2.1995e-10, 2.7187e-10, -6.1503e-10, 7.3802e-10,
      -1.1286e-10, -1.9973e-10, 7.7993e-11, -8.17e-10, -3.0826e-09, -1.7469e-09, -3.0313e-09, 2.2895e-10, -2.0322e-09,
      -7.6842e-10, 1.0289e-09, -1.2981e-09, 2.929e-10, -1.1226e-10, 3.6321e-11, 2.548e-08, 5.4749e-08, 3.8357e-08,
      4.0731e-08, -4.8087e-09, 1.4572e-08, -6.5402e-10, 9.889e-10, -1.2661e-09, 9.0811e-10, -2.3966e-09, 5.8629e-10,
      -7.2495e-09, -2.0386e-08, -1.0311e-08, -6.5442e-09, 3.8986e-09, -1.5669e-09, 1.7416e-10, -6.3043e-10, 1.1509e-09,
      -1.0748e-10, -7.1153e-11, -1.1742e-10, 2.4547e-09, 6.4488e-09, 2.3553e-09, -1.3523e-09, -4.1539e-10, 1.5472e-09,
      -1.1811e-10, -5.3994e-12, 3.0603e-11, 7.2955e-13, -8.0503e-12, -1.2513e-11, -6.8429e-10, -1.2912e-09, -1.0266e-09,
      1.4313e-09, -1.5904e-10, -1.2143e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.36913, -0.13715, -0.28447, -0.16115,
      -0.0006434, 0.60158, -0.059031, -0.049852, -0.0002459, 0.031865, -0.0083151, 0.00032493, -0.0061578, -0.00012629,
      -0.00013719, -0.0085821, -0.00019828, 0.0, 0.0, 0.0014046, -0.00018799, 0.0, 0.0, 0.40596, 0.0030587, 0.0,
      0.0, -0.10444, 5.1676e-05, 0.0, 0.0, -0.023737, 6.9433e-05, 0.0, 0.0, 0.030682, -0.00019706, 0.0, 0.0]
    - [1.008e-08, 2.7967e-08, 5.5306e-09, 6.1153e-09, -8.1302e-10, 7.697e-11, -7.6185e-09, 2.5269e-08, -4.5512e-09,
      1.0204e-08, 5.5064e-11, -3.2216e-10, 1.6289e-08, -7.1808e-10, 7.9579e-09, -3.5645e-09, 3.7419e-10, 1.3125e-11,
      -5.8224e-09, 2.3088e-09, -1.8372e-09, -2.3651e-10, 3.035e-11, 0.0, -7.8935e-10, -4.0414e-09, -2.6518e-11,
      -1.5796e-11, 0.0, 0.0, 1.0109e-09, 3.7805e-10, -4.3463e-12, 0.0, 0.0, 0.0, -7.239e-12, 2.4632e-12, 0.0, 0.0,
      0.0, 0.0, -5.1294e-09, 2.1422e-08, 2.2857e-08, 8.6596e-09, -1.049e-10, -2.0061e-10, -2.4117e-08, 3.1853e-08,
      -5.7733e-09, 7.3183e-09, 1.3474e-09, -4.4422e-11, -5.352e-09, 4.3919e-08, 1.9009e-09, -2.5238e-09, -1.3564e-10,
      0.0, -1.045e-08, -1.8974e-08, -1.4944e-09, 2.044e-11, 0.0, 0.0, 1.9405e-09, -1.4982e-09, 1.4932e-10, 0.0,
      0.0, 0.0, -6.8555e-10, 4.7585e-10, 0.0, 0.0, 0.0, 0.0, -2.713e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.3899e-09, 4.6058e-08,
      -1.4001e-09, 1.2047e-08, -1.8199e-09, -7.7642e-11, 6.0618e-09, 8.2368e-09, 5.6078e-09, 4.1861e-09, 4.6461e-10,
      0.0, 1.2522e-08, 1.9649e-08, 2.2122e-09, -2.2707e-10, 0.0, 0.0, -2.0853e-09, -1.7632e-09, -7.19e-10, 0.0,
      0.0, 0.0, -1.4769e-09, 1.5488e-10, 0.0, 0.0, 0.0, 0.0, 3.7165e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.7031e-09, 9.7919e-10,
      3.8165e-09, 2.4069e-09, -1.4925e-09, -4.3359e-09, 2.2714e-08, 2.373e-09, 5.8444e-10, 0.0, -1.0033e-09, 4.4113e-09,
      1.022e-09, 0.0, 0.0, -3.117e-09, 1.1199e-09, 0.0, 0.0, 0.0, -8.9306e-10, 0.0, 0.0, 0.0, 0.0, 1.2573e-09, 1.9753e-09,
      1.2612e-09, -4.9972e-10, 2.2522e-09, 6.1563e-09, -4.0596e-10, 0.0, -9.5168e-10, 1.2616e-09, 0.0, 0.0, -1.3668e-10,
      0.0, 0.0, 0.0, 1.0915e-10, 2.5411e-10, 4.5839e-11, 4.6517e-10, 2.2648e-10, 0.0, -1.8928e-11, 0.0, 0.0, 4.9212e-11,
      1.1694e-10, 3.764e-10, 4.5427e-10, 1.1327e-13, 3.0363e-10, 2.3915e-10, 2.5003e-10, -3.5576e-10, 1.3185e-10,
      -1.8381e-10, -5.4962e-11, -1.2089e-09, -5.7732e-10, -1.4916e-09, -1.1205e-09, 3.7901e-10, -1.7763e-10, 6.0559e-10,
      -1.0235e-09, 1.3132e-09, -3.2735e-10, 2.021e-10, -7.2842e-11, 2.1704e-09, 7.6231e-09, 3.3521e-09, 3.6993e-09,
      -1.7221e-09, 1.5617e-09, -1.1323e-09, 1.2621e-09, -1.7697e-09, 5.746e-10, -1.1565e-09, 1.6011e-10, 1.8411e-09,
      5.7326e-09, 2.6202e-09, 1.6743e-09, 4.9496e-11, 1.9431e-11, 3.7991e-11, 2.0492e-10, -3.7797e-10, 3.6917e-11,
      -1.8311e-11, -1.8165e-11, -1.6503e-09, -4.997e-09, -2.1724e-09, -4.3283e-10, 6.6175e-11, -1.2898e-10, 1.5505e-10,
      -6.133e-11, 9.8599e-11, -1.2132e-11, 9.2995e-12, -5.1495e-12, 6.1486e-10, 2.1691e-09, 1.1484e-09, -1.5092e-10,
      7.321e-11, 4.2946e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.098869, -0.30684, -0.20631, -0.2557, 0.0020618, -0.04258,
      1.0436, -0.13884, -0.00035552, 0.02155, 0.023552, -0.0017576, 0.0029137, 1.9508e-05, 6.6417e-05, 0.0066982,
      0.00040333, 0.0, 0.0, -0.014183, 0.0011157, 0.0, 0.0, 0.041868, -0.0075955, 0.0, 0.0, 0.0031069, -0.00030973,
      0.0, 0.0, 0.0059357, 3.5772e-05, 0.0, 0.0, -0.0054986, 8.5264e-05, 0.0, 0.0]
    - [-1.239e-08, -6.2207e-08, 1.106e-09, -2.9204e-09, 4.6701e-09, 5.1325e-10, -3.0795e-08, 2.2876e-09, -1.7158e-08,
      3.4349e-09, -2.6588e-10, -1.9683e-10, 1.5547e-08, -1.1596e-08, 1.1516e-09, -1.0918e-09, 2.8114e-10, -7.6848e-12,
      -3.053e-09, 2.8751e-09, 3.9443e-10, -3.5786e-11, 2.0182e-11, 0.0, -6.4108e-09, 2.9145e-09, -1.0317e-10, -1.8677e-11,
      0.0, 0.0, 4.4875e-10, -8.4944e-10, -2.62e-12, 0.0, 0.0, 0.0, -1.1423e-10, 2.6242e-11, 0.0, 0.0, 0.0, 0.0,
      4.9077e-08, 7.5833e-08, 1.9064e-08, 5.1235e-09, 2.0756e-09, -3.1215e-10, 2.3866e-08, -8.4414e-08, -1.0045e-08,
      -1.5356e-09, 5.1171e-10, -5.5686e-12, -2.6492e-08, -8.3357e-09, 3.348e-09, -1.8818e-09, -5.8799e-11, 0.0,
      -6.8447e-11, -1.918e-09, 8.8762e-10, 7.3775e-11, 0.0, 0.0, 4.8444e-09, 5.7337e-09, -2.0963e-11, 0.0, 0.0,
      0.0, -2.7337e-09, -7.2838e-10, 0.0, 0.0, 0.0, 0.0, -4.6043e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2786e-08, -6.9328e-08,
      -9.123e-09, 2.7564e-09, -4.9116e-10, -3.0205e-10, -4.3977e-08, -2.8224e-08, -1.3591e-08, 4.8974e-10, 5.1969e-10,
      0.0, 1.0199e-08, -1.5586e-08, 2.0999e-09, 7.4468e-11, 0.0, 0.0, -9.3086e-09, -1.2593e-10, 9.7851e-11, 0.0,
      0.0, 0.0, -6.3331e-09, 2.8742e-09, 0.0, 0.0, 0.0, 0.0, 9.4545e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 7.3177e-09, 1.9344e-08,
      -5.4964e-09, 9.5282e-10, -1.0205e-09, 4.9182e-09, -4.8132e-08, -3.1908e-09, 1.1923e-09, 0.0, -1.2978e-08,
      -8.3976e-09, -7.692e-11, 0.0, 0.0, -2.8379e-09, 3.1033e-09, 0.0, 0.0, 0.0, 1.5416e-09, 0.0, 0.0, 0.0, 0.0,
      -1.3912e-09, -6.5956e-09, -2.0088e-09, 9.7666e-10, -6.4054e-09, -1.3335e-08, 1.1863e-09, 0.0, -6.2703e-09,
      -1.4238e-09, 0.0, 0.0, -5.0655e-09, 0.0, 0.0, 0.0, -2.0019e-11, -1.4771e-09, -4.2297e-10, -1.2116e-09, -8.1925e-10,
      0.0, -7.5076e-10, 0.0, 0.0, 4.4551e-10, -8.9908e-10, -9.3553e-10, -1.1304e-09, -8.1515e-10, -2.8742e-10, -2.2106e-09,
      1.1586e-10, 4.7922e-10, -2.0595e-10, 4.4654e-10, 3.3797e-11, 3.9753e-09, 4.7941e-09, 4.0216e-09, 3.5099e-09,
      1.6482e-09, 3.2907e-10, 1.0349e-09, 3.3392e-10, -7.2739e-10, 1.9471e-10, -2.2206e-10, 8.916e-11, -3.6127e-08,
      -6.6233e-08, -4.8573e-08, -2.6784e-08, -6.0449e-09, -5.8408e-09, 1.4296e-09, -4.639e-10, 2.4346e-10, -4.0328e-10,
      1.3083e-09, 1.312e-10, 4.9262e-10, 3.7698e-09, 4.7661e-09, 4.8062e-09, -6.724e-09, 3.1202e-09, -2.0518e-10,
      -4.6042e-10, 7.82e-10, -3.3667e-10, 9.5647e-10, -1.5069e-10, 2.8392e-09, 7.4562e-09, 2.5581e-09, -1.7415e-09,
      2.3453e-09, -1.3635e-09, -2.9409e-10, 3.8913e-11, -2.6085e-11, 2.2027e-11, -6.2073e-11, -5.7055e-12, -1.1845e-09,
      -4.4667e-09, -2.3086e-09, 1.0739e-09, -8.4728e-10, 5.2394e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.77823, 0.13504,
      0.10241, 0.18078, -0.0059096, -1.5504, -0.33967, -0.004116, 0.0033257, 0.23387, -0.016592, 0.00036259, 0.0037352,
      -7.6945e-05, -6.3941e-05, 0.0001166, -0.00012642, 0.0, 0.0, 0.032404, -0.0010597, 0.0, 0.0, -0.55232, 0.0064278,
      0.0, 0.0, 0.13661, 0.0011955, 0.0, 0.0, -0.042561, -0.00015584, 0.0, 0.0, 0.017023, -0.00033733, 0.0, 0.0]
    - [2.9851e-08, 3.7253e-08, 2.0462e-08, -3.6888e-10, -9.5345e-10, -1.9802e-10, 4.4069e-08, 6.0122e-09, 9.0678e-09,
      1.2244e-09, -5.9501e-10, -2.3265e-10, 1.0784e-08, 1.929e-08, -1.3828e-09, -3.0367e-10, 2.6893e-10, -5.2264e-12,
      7.3974e-09, 6.5747e-09, 7.018e-10, 1.5214e-12, 1.6113e-11, 0.0, -3.6799e-09, 5.2323e-10, -1.2188e-10, -1.8165e-11,
      0.0, 0.0, -7.2772e-10, -1.0229e-09, -1.9193e-12, 0.0, 0.0, 0.0, -1.4868e-10, 2.1291e-11, 0.0, 0.0, 0.0, 0.0,
      -3.2543e-08, -7.6597e-08, -3.1167e-08, -1.4705e-09, -7.1639e-10, -3.3739e-10, -4.611e-08, -3.473e-08, 3.4721e-09,
      1.0123e-09, 8.1034e-10, -1.6866e-11, 4.2658e-09, -2.475e-08, 2.4057e-09, -7.3835e-10, 7.304e-12, 0.0, -3.7034e-09,
      3.4941e-09, 1.0211e-09, -2.0544e-11, 0.0, 0.0, 6.0067e-10, 1.8917e-09, -1.9112e-11, 0.0, 0.0, 0.0, -3.5526e-09,
      -3.7387e-10, 0.0, 0.0, 0.0, 0.0, -2.4794e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.2275e-08, 5.227e-08, 2.234e-08, 2.1875e-10,
      -2.5387e-10, 8.5654e-11, 4.7416e-08, 2.772e-09, 1.1015e-08, -4.0089e-10, 4.8486e-11, 0.0, 4.8899e-09, 1.5959e-08,
      -1.1672e-09, -6.0086e-11, 0.0, 0.0, 7.4951e-09, 2.0103e-09, 1.4679e-10, 0.0, 0.0, 0.0, -2.9794e-09, 3.5207e-10,
      0.0, 0.0, 0.0, 0.0, -1.8559e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0346e-08, -2.0256e-08, -7.5343e-09, -5.9703e-10,
      4.9216e-10, -1.9879e-08, -1.2549e-08, 1.3771e-09, 4.1428e-11, 0.0, -7.8929e-09, -8.0379e-09, -2.4392e-09,
      0.0, 0.0, -5.0056e-09, 1.7789e-09, 0.0, 0.0, 0.0, 8.4931e-10, 0.0, 0.0, 0.0, 0.0, -1.1462e-09, 1.099e-09,
      4.3192e-10, -3.6691e-10, -4.0622e-09, 8.7367e-10, -1.6595e-09, 0.0, -4.6132e-09, -9.8752e-09, 0.0, 0.0, 3.7536e-09,
      0.0, 0.0, 0.0, -3.8843e-12, 8.5959e-10, 1.0311e-09, -1.3765e-10, 1.3063e-09, 0.0, -6.8644e-10, 0.0, 0.0, -5.3123e-11,
      5.6217e-10, -4.1706e-10, 2.6711e-10, -4.3866e-10, -6.112e-10, 5.2812e-11, -4.2592e-10, 6.7867e-10, 4.9451e-11,
      -6.5508e-10, 4.7696e-11, 2.2447e-10, -3.6079e-09, -3.0342e-10, -2.8316e-09, 3.7869e-09, 1.8097e-09, -1.3242e-09,
      1.4105e-09, -1.6377e-09, 4.8784e-10, -4.9346e-10, 6.6872e-11, 2.5553e-08, 5.6502e-08, 3.8809e-08, 3.9793e-08,
      -2.2607e-08, -8.1355e-09, -7.7012e-10, 5.7992e-10, -4.9508e-10, 1.0158e-09, -2.7424e-09, 1.1669e-09, -6.97e-09,
      -1.9815e-08, -1.3038e-08, -9.2592e-09, 2.7273e-09, -3.8117e-09, -2.0045e-11, -5.6241e-10, 1.0508e-09, -3.1126e-11,
      -2.2409e-10, 7.2831e-11, 2.5735e-09, 5.0977e-09, 2.8858e-09, -1.6889e-10, 1.753e-09, 1.0549e-09, -2.2838e-11,
      -2.5461e-11, 5.5901e-11, -5.4209e-12, 4.7554e-12, -1.1703e-11, -7.3406e-10, -4.7518e-10, -8.1688e-10, 1.123e-09,
      -9.3782e-10, 1.7969e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.35919, 0.02191, 0.1791, 0.23941, -0.0068908, 0.75713,
      0.44435, -0.10716, 0.0051067, 0.013531, 0.018003, -0.0026184, 0.00010275, 0.00023102, 0.00011073, 0.013445,
      0.00063108, 0.0, 0.0, -0.071886, -0.00020125, 0.0, 0.0, 0.9367, -3.4491e-05, 0.0, 0.0, -0.13181, -0.00072366,
      0.0, 0.0, -0.025721, 1.6614e-05, 0.0, 0.0, 0.025327, 0.00017629, 0.0, 0.0]
    - [-5.3357e-09, 2.8272e-08, 1.0749e-08, 2.2992e-09, 2.8884e-09, 4.328e-10, 3.0607e-09, -2.5836e-08, -1.2096e-08,
      2.9913e-09, -1.154e-09, 1.0502e-10, -2.5047e-09, 1.5772e-08, 1.6144e-09, -1.2239e-09, -2.4267e-10, 1.2949e-11,
      2.2919e-09, -5.2782e-09, 4.3578e-10, 1.3398e-10, -1.1851e-11, 0.0, 2.8343e-09, 2.7088e-09, 1.0292e-10, 2.6947e-12,
      0.0, 0.0, 8.489e-10, -5.4939e-12, 6.77e-13, 0.0, 0.0, 0.0, -5.1132e-11, -1.138e-11, 0.0, 0.0, 0.0, 0.0, 1.8974e-08,
      -6.5977e-08, -7.8732e-09, 4.7063e-09, -1.4499e-09, 9.1904e-10, -3.5991e-08, 1.7576e-08, -2.359e-08, 5.7267e-09,
      -8.0989e-10, -8.6475e-11, 9.7254e-09, -3.402e-08, 6.0341e-09, 8.1712e-10, -6.1051e-11, 0.0, -1.4737e-08, 9.9885e-09,
      -4.6788e-10, 1.5703e-10, 0.0, 0.0, -4.1303e-09, 1.8761e-10, 2.0115e-11, 0.0, 0.0, 0.0, 2.0693e-09, -1.6803e-10,
      0.0, 0.0, 0.0, 0.0, -1.7736e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2297e-08, 3.8818e-08, 1.0237e-09, 1.0739e-08,
      -1.9142e-09, 1.3751e-10, 3.6391e-09, -3.165e-08, -9.2125e-09, 2.2492e-09, 9.9593e-10, 0.0, -1.2079e-09, 6.203e-09,
      3.6312e-09, -9.5709e-10, 0.0, 0.0, 9.6589e-10, -3.7611e-09, -1.121e-09, 0.0, 0.0, 0.0, 3.513e-09, 1.8795e-09,
      0.0, 0.0, 0.0, 0.0, 1.151e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1988e-09, -1.1613e-08, -8.8503e-09, 3.2454e-09,
      -5.8026e-10, 1.2524e-09, -2.1325e-08, -1.436e-09, -3.3323e-10, 0.0, -5.3182e-10, 3.2356e-12, 1.1787e-09, 0.0,
      0.0, -4.7952e-09, -7.3161e-09, 0.0, 0.0, 0.0, -1.6793e-10, 0.0, 0.0, 0.0, 0.0, -1.4409e-09, -2.0259e-09, 2.9746e-11,
      3.9531e-10, -1.1119e-09, 8.6529e-10, -5.3181e-10, 0.0, -1.6279e-09, -4.0921e-09, 0.0, 0.0, -8.6941e-11, 0.0,
      0.0, 0.0, -1.1058e-10, 1.3953e-10, 6.8208e-10, -1.8806e-10, 1.3891e-09, 0.0, -4.4115e-10, 0.0, 0.0, -9.2225e-11,
      8.2051e-11, -2.3005e-10, 1.6898e-10, -1.601e-10, -2.69e-10, -1.1031e-10, -2.7401e-10, 4.997e-10, 4.0468e-11,
      -4.8033e-10, 3.7939e-11, 1.1916e-09, -1.0288e-09, 9.6372e-11, -2.7716e-09, 2.54e-09, 8.3465e-10, -1.3129e-09,
      1.4023e-09, -1.5992e-09, 5.2125e-10, -6.4056e-10, 4.9087e-11, 9.9492e-09, 1.5291e-08, 2.3121e-08, 3.924e-08,
      -1.4837e-08, -6.265e-09, 2.3665e-11, -2.0493e-10, 7.1987e-10, 6.7518e-10, -2.5322e-09, 3.9149e-10, -3.5716e-09,
      -1.1721e-08, -8.2023e-09, -8.3176e-09, 3.5412e-09, -1.3017e-09, 2.4517e-12, -4.5491e-10, 8.429e-10, -2.8186e-11,
      -1.7915e-10, 4.9585e-11, 2.0825e-09, 5.2674e-09, 2.2829e-09, -5.0132e-10, 8.9609e-10, 6.0346e-10, -1.2259e-10,
      3.9194e-11, -6.7707e-11, -1.027e-11, 6.6025e-11, -1.5194e-12, -7.3672e-10, -1.4882e-09, -8.8936e-10, 1.1587e-09,
      -7.6646e-10, -6.5772e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.68631, 0.062674, 0.16554, -0.035769, 0.0087156,
      0.8453, -0.63896, 0.15217, -0.00386, -0.59322, -0.013256, 0.0024124, -0.02084, -8.2089e-05, -0.00019145, -0.033914,
      -0.00046489, 0.0, 0.0, 0.01712, -1.7944e-05, 0.0, 0.0, 0.50512, 0.0016903, 0.0, 0.0, -0.10381, -0.00024252,
      0.0, 0.0, -0.020465, 1.1589e-05, 0.0, 0.0, 0.019334, 9.2212e-05, 0.0, 0.0]
    - [1.417e-08, -1.736e-08, -9.7111e-10, -1.2426e-09, 1.2863e-10, -1.0078e-10, 8.7401e-09, 1.2298e-08, -2.1853e-09,
      -2.8753e-09, 5.3762e-10, 1.4755e-11, 1.489e-08, -1.3959e-08, 5.0747e-09, -8.4425e-10, 8.0452e-11, 3.9195e-13,
      5.1965e-09, -7.2151e-09, 1.577e-09, -3.5829e-10, -1.2562e-11, 0.0, -2.5648e-10, -1.7779e-09, 3.541e-10, 1.2214e-11,
      0.0, 0.0, -5.3885e-10, 6.8056e-10, 7.4363e-12, 0.0, 0.0, 0.0, -8.1084e-10, -5.8597e-11, 0.0, 0.0, 0.0, 0.0,
      -1.7016e-08, 2.5467e-08, 2.0799e-09, 5.7426e-10, 1.5963e-09, -4.3727e-10, -7.1406e-09, -3.8035e-08, 1.8872e-09,
      -8.0065e-11, 2.1247e-10, 2.1549e-11, -1.0427e-08, 1.9871e-08, -2.4609e-09, 8.4246e-10, 5.3128e-11, 0.0, -6.136e-09,
      -3.6993e-09, -1.0012e-09, -1.15e-10, 0.0, 0.0, 2.5633e-09, -5.6363e-09, -2.7837e-11, 0.0, 0.0, 0.0, 4.3409e-10,
      -1.4932e-10, 0.0, 0.0, 0.0, 0.0, 4.7546e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1532e-08, -2.3177e-08, -3.7243e-10,
      -3.8582e-09, 1.1429e-09, -2.0181e-10, 5.8245e-09, 9.6607e-09, 1.3866e-09, -1.3592e-09, -2.9272e-10, 0.0, 3.4066e-09,
      -1.9385e-08, -1.6671e-09, 7.0853e-10, 0.0, 0.0, 5.4391e-09, -2.4155e-09, -7.134e-10, 0.0, 0.0, 0.0, -1.6145e-09,
      1.978e-09, 0.0, 0.0, 0.0, 0.0, -3.7729e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.3243e-09, 4.2219e-09, 9.994e-10, -4.5311e-10,
      -1.1677e-10, -9.2522e-09, -4.2482e-09, 1.5895e-09, -1.6903e-10, 0.0, -8.0597e-09, -4.4439e-09, -9.7292e-11,
      0.0, 0.0, 1.1416e-09, -7.3605e-10, 0.0, 0.0, 0.0, 1.9626e-09, 0.0, 0.0, 0.0, 0.0, -1.1678e-10, 2.352e-09,
      3.7018e-10, 5.3791e-11, -3.1359e-09, -2.4849e-09, 6.5924e-10, 0.0, -2.4893e-09, 2.7317e-09, 0.0, 0.0, -1.7412e-09,
      0.0, 0.0, 0.0, 6.7054e-11, 2.4188e-10, 4.2129e-11, -3.3192e-10, -2.3051e-10, 0.0, -6.0633e-11, 0.0, 0.0, 1.3239e-10,
      2.7364e-10, -4.5433e-10, -1.7294e-10, -1.4291e-10, 3.4018e-13, -4.7609e-10, -3.1769e-10, 6.7528e-10, 6.3532e-12,
      -4.8442e-10, 4.2477e-11, 5.2203e-10, -2.6976e-10, 1.2093e-11, 5.3008e-10, 1.4786e-09, -4.7242e-10, 2.4598e-10,
      -3.3629e-11, -7.0154e-12, 2.7765e-12, -5.7594e-11, -4.8186e-11, -2.2106e-09, 3.0738e-09, -3.2001e-09, -2.4217e-09,
      -3.6617e-09, 3.3933e-09, -6.7405e-10, 1.0981e-09, -1.5568e-09, 4.8561e-10, -1.2624e-09, -3.1992e-10, -3.788e-11,
      9.1355e-10, -3.173e-10, -1.2974e-09, -7.7871e-11, 9.0817e-10, 8.9739e-11, -2.4217e-10, 4.1837e-10, -6.9222e-11,
      5.3716e-11, -7.6828e-11, -1.0485e-10, -8.3282e-10, 3.8781e-10, 6.8996e-10, -9.2018e-12, 9.4116e-11, 8.4638e-11,
      -6.4406e-11, 1.0595e-10, -1.629e-11, 2.7684e-11, 6.0096e-12, -5.5255e-12, 4.8957e-10, -4.1894e-10, -1.2464e-10,
      1.3663e-10, -3.5569e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.00015034, -0.0056958, 0.064042, -0.2129, 0.03687,
      0.27522, 0.27619, -0.0065444, -0.0021164, 0.054364, 0.0097907, -0.00090762, -0.0010994, 0.00021756, -6.5129e-05,
      -0.0035227, 0.00060777, 0.0, 0.0, 0.011546, -0.00075137, 0.0, 0.0, 0.0065027, 0.0019396, 0.0, 0.0, -0.037819,
      0.00018447, 0.0, 0.0, 0.0083346, 3.2494e-05, 0.0, 0.0, 0.0024474, -9.8855e-05, 0.0, 0.0]
    - [2.1472e-08, 4.8369e-09, 1.5464e-08, -3.7499e-09, 1.6093e-09, -2.6494e-10, 1.6886e-08, 2.0359e-08, 2.8974e-09,
      -2.4198e-09, 4.3826e-10, 1.7458e-10, 1.0361e-08, 4.6558e-09, 3.9479e-09, -3.1345e-10, -2.4014e-10, 4.386e-12,
      -1.1274e-08, 6.5974e-10, -8.1017e-10, -1.3229e-10, -1.8928e-11, 0.0, -9.3111e-09, 1.708e-09, 2.4771e-11, 1.8485e-11,
      0.0, 0.0, 6.1132e-11, 9.8139e-10, 6.5322e-12, 0.0, 0.0, 0.0, 2.3919e-10, 6.9388e-12, 0.0, 0.0, 0.0, 0.0, -4.2096e-08,
      -3.4601e-08, -2.8067e-08, 9.6827e-10, 2.1408e-09, -6.6157e-10, -4.1292e-08, -4.0078e-08, -1.2e-08, 5.6615e-10,
      4.3979e-10, 2.3988e-11, -3.5427e-08, -4.4365e-09, 6.8763e-10, 4.5586e-10, 1.5385e-11, 0.0, -5.3637e-09, 4.8043e-09,
      -1.9374e-11, -6.2976e-11, 0.0, 0.0, 7.2246e-09, 5.473e-10, -9.1656e-11, 0.0, 0.0, 0.0, 1.5528e-10, -3.7659e-10,
      0.0, 0.0, 0.0, 0.0, -3.9085e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.2493e-08, -1.3628e-09, 1.4396e-08, -4.6658e-09,
      2.0384e-09, -2.0855e-10, 1.8041e-08, 2.3508e-08, 2.7388e-10, -1.9999e-09, -3.4184e-10, 0.0, 5.8737e-09, 2.4758e-09,
      2.6773e-09, 5.3595e-10, 0.0, 0.0, -1.0667e-08, 2.3449e-09, 1.1176e-09, 0.0, 0.0, 0.0, -1.1333e-08, 2.9474e-09,
      0.0, 0.0, 0.0, 0.0, -6.5451e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.605e-08, -1.4275e-08, -1.059e-08, -4.4892e-11,
      7.0043e-10, -1.5029e-08, -2.0913e-08, -3.0266e-09, -8.9261e-10, 0.0, -1.7711e-08, -1.4768e-08, 6.3017e-10,
      0.0, 0.0, -1.7614e-09, -6.8412e-10, 0.0, 0.0, 0.0, 2.104e-09, 0.0, 0.0, 0.0, 0.0, -2.4255e-09, -4.6252e-09,
      -2.2091e-09, 6.2092e-10, -4.389e-09, -6.6883e-09, -1.7777e-09, 0.0, -7.0762e-09, -9.4627e-09, 0.0, 0.0, -3.6356e-09,
      0.0, 0.0, 0.0, -5.0403e-11, -3.3324e-10, 3.1845e-10, -3.4579e-10, -1.5525e-10, 0.0, -6.5331e-10, 0.0, 0.0,
      2.1982e-11, -3.4744e-10, -4.522e-10, -4.3979e-10, -7.4264e-10, -7.4793e-10, -6.5099e-10, -8.2515e-12, 3.0311e-10,
      4.6007e-11, -3.196e-10, 1.2786e-11, 1.6539e-09, 7.3333e-10, 1.0965e-09, 7.4231e-10, 3.2784e-09, 2.2514e-09,
      -3.9283e-10, 6.1294e-10, -7.2265e-10, 2.6217e-10, -4.1113e-10, -3.8574e-12, -6.7652e-10, -4.4133e-10, 1.7293e-09,
      -8.8964e-10, -1.3231e-08, -1.555e-08, 6.9177e-10, -9.1506e-10, 1.3739e-09, -3.5882e-10, 2.8263e-10, -5.4186e-10,
      -3.5743e-09, -8.2199e-09, -4.9204e-09, -9.6115e-10, -3.0798e-09, 2.0014e-09, -1.2101e-10, -2.0005e-10, 3.509e-10,
      -9.3376e-11, 2.2319e-10, -1.0244e-11, 2.3376e-09, 5.4592e-09, 2.1417e-09, -6.6297e-10, 1.8735e-09, -8.4898e-10,
      -8.1299e-11, 2.0812e-11, -3.0827e-11, 1.0734e-11, -2.5534e-11, 1.3808e-11, -7.9153e-10, -2.0689e-09, -8.1604e-10,
      8.035e-10, -5.3318e-10, 5.9099e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.063239, -0.14816, -0.21918, -0.15115,
      -0.0036131, -0.5429, -0.61287, 0.079096, -0.0008459, 0.2097, -0.023003, 0.002234, 0.0064009, -0.00026326,
      8.2832e-05, 0.015372, -0.00069652, 0.0, 0.0, -0.030948, -0.00022267, 0.0, 0.0, 0.18161, 0.0050821, 0.0, 0.0,
      0.0093584, 0.00029816, 0.0, 0.0, -0.028815, -0.00015657, 0.0, 0.0, 0.017655, -8.9229e-05, 0.0, 0.0]
    - [-3.0534e-09, 4.7619e-08, 8.3992e-09, -1.2923e-09, 9.1363e-10, 6.8007e-10, 6.8145e-09, -2.6333e-08, 1.9958e-09,
      6.7672e-09, -4.4314e-10, -4.3822e-11, -2.9151e-09, 1.4725e-08, 1.5184e-09, -1.3845e-09, 6.2847e-11, 1.018e-11,
      -1.4883e-08, -4.9036e-09, 2.0315e-10, -2.4496e-10, -2.1188e-11, 0.0, 7.0538e-09, 1.9735e-09, 2.502e-11, 5.566e-12,
      0.0, 0.0, -3.1466e-10, 4.81e-10, 7.0855e-12, 0.0, 0.0, 0.0, -9.123e-11, 2.0525e-12, 0.0, 0.0, 0.0, 0.0, 3.8827e-08,
      -1.0308e-07, -7.5875e-09, 8.6811e-09, -1.295e-09, 7.5869e-10, 3.4756e-08, 2.7109e-08, -3.4916e-09, 2.0888e-09,
      -6.7878e-10, -5.9368e-11, 3.5234e-08, -5.0702e-08, 2.3514e-09, 2.8505e-10, 7.6758e-11, 0.0, 4.0729e-08, 1.829e-08,
      5.9382e-10, 4.0743e-11, 0.0, 0.0, -8.7942e-09, 1.9236e-09, -8.0959e-11, 0.0, 0.0, 0.0, -1.6578e-10, -4.2886e-10,
      0.0, 0.0, 0.0, 0.0, 7.893e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -7.6827e-09, 5.7083e-08, -3.6815e-09, 4.3257e-09,
      -2.7254e-09, 1.2161e-10, 2.4471e-08, -4.9285e-08, 9.0811e-09, 4.7041e-09, 6.1736e-11, 0.0, 3.4187e-10, 6.3291e-09,
      -1.1561e-09, -3.3203e-10, 0.0, 0.0, -1.176e-08, -4.353e-09, 4.1226e-10, 0.0, 0.0, 0.0, 6.9262e-09, 3.6925e-09,
      0.0, 0.0, 0.0, 0.0, -8.3426e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4261e-08, -4.2522e-08, -6.9675e-09, 7.2014e-10,
      6.977e-10, 2.1827e-08, -1.1336e-08, -3.7109e-09, -4.5936e-10, 0.0, 1.6998e-08, -1.8321e-08, -9.0245e-11, 0.0,
      0.0, 1.5818e-08, 3.666e-09, 0.0, 0.0, 0.0, -1.7277e-09, 0.0, 0.0, 0.0, 0.0, 4.3115e-09, -5.4707e-09, -2.0457e-09,
      -3.116e-10, 1.052e-08, -2.9619e-09, -3.0714e-09, 0.0, 5.2809e-09, -1.2995e-08, 0.0, 0.0, 1.9497e-09, 0.0,
      0.0, 0.0, 1.9953e-10, -9.1986e-11, -2.6926e-10, 1.2575e-09, -9.5179e-10, 0.0, 3.0736e-10, 0.0, 0.0, 6.4782e-11,
      -6.9661e-10, 1.4463e-09, -5.9992e-10, 4.9003e-10, -8.5235e-10, 9.4379e-10, 1.0377e-09, -1.7797e-09, 1.916e-10,
      6.3009e-10, -1.5462e-10, -3.1392e-09, -8.1694e-11, -1.4617e-09, 2.4488e-09, -3.1432e-09, 2.1813e-09, 8.2654e-10,
      -1.0666e-09, 1.2997e-09, -3.5891e-10, 2.9833e-10, -7.5366e-11, 6.2228e-09, 5.5498e-09, -4.7698e-09, -3.8392e-08,
      1.7154e-08, -1.1165e-11, 1.5946e-09, -2.9416e-09, 4.2105e-09, -1.362e-09, 2.5975e-09, -4.1386e-10, 3.1181e-09,
      8.2887e-09, 1.0251e-08, 1.3393e-08, -4.9764e-09, -3.3116e-09, -4.7377e-10, 5.1433e-10, -8.7161e-10, 1.0988e-10,
      -4.5571e-11, 7.8358e-11, -2.6063e-09, -6.6226e-09, -7.2553e-09, -3.4635e-09, 1.8437e-09, -6.5264e-10, -1.5875e-10,
      1.4773e-10, -2.5843e-10, 3.7319e-11, -7.0341e-11, -4.322e-12, 1.4463e-09, 2.7829e-09, 3.624e-09, 5.0263e-10,
      -7.8899e-10, 1.2787e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.43358, -0.04949, -0.044923, -0.085484, 0.0032924,
      -0.13909, 0.58564, -0.066729, 0.0019482, 0.44211, 0.012248, -0.0012706, 0.031075, -0.00030704, 0.00061364,
      0.066598, -0.00059084, 0.0, 0.0, -0.11405, 0.0026544, 0.0, 0.0, -0.13897, -0.012497, 0.0, 0.0, 0.22253, -0.00068428,
      0.0, 0.0, -0.01628, -0.00039885, 0.0, 0.0, -0.027474, 0.00063082, 0.0, 0.0]
    - [-1.2878e-09, 2.4794e-08, -1.7355e-09, -2.0591e-09, 1.7149e-09, -2.2434e-11, -5.8309e-09, 1.5413e-08, -7.3184e-09,
      1.5797e-09, -3.4069e-10, -1.7024e-10, 2.5051e-09, 1.2431e-08, 1.7303e-09, 3.5895e-10, 5.9243e-11, -9.8054e-12,
      -8.8187e-10, 1.7211e-09, 1.0948e-09, 2.4716e-10, 1.0098e-11, 0.0, -2.5388e-09, 3.2026e-10, -8.9962e-11, 5.0701e-13,
      0.0, 0.0, -2.142e-11, -7.6706e-10, -2.6139e-12, 0.0, 0.0, 0.0, 1.6281e-12, -8.823e-12, 0.0, 0.0, 0.0, 0.0,
      -1.9987e-08, -2.8853e-08, -4.6348e-09, 3.3653e-09, 2.4619e-09, -3.1081e-10, -2.8799e-08, 2.3385e-08, -1.3198e-08,
      -1.5243e-09, 7.9723e-10, 5.3145e-13, -2.2544e-08, -6.6449e-09, -1.1041e-09, -3.981e-10, 1.2121e-10, 0.0, -4.1394e-09,
      -7.7586e-10, -5.8286e-10, -2.6624e-10, 0.0, 0.0, 4.5659e-09, 9.7728e-12, -6.9843e-11, 0.0, 0.0, 0.0, 2.1786e-09,
      7.1035e-10, 0.0, 0.0, 0.0, 0.0, 1.4185e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.3329e-09, 3.2333e-08, -8.4972e-09,
      -3.7044e-10, 5.734e-10, 1.865e-10, 4.7321e-10, 7.5311e-09, -2.8454e-09, -1.3394e-09, -3.3303e-10, 0.0, -1.9728e-10,
      9.4052e-09, 2.2981e-09, 1.0716e-09, 0.0, 0.0, -3.4908e-09, -2.0212e-09, -3.7395e-10, 0.0, 0.0, 0.0, -1.1803e-09,
      -1.546e-09, 0.0, 0.0, 0.0, 0.0, 6.9827e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -5.2869e-09, -1.4704e-08, -4.0852e-09,
      -7.3236e-10, 1.019e-09, -4.0854e-09, 2.2614e-08, -3.7884e-09, -1.6464e-09, 0.0, -4.0413e-09, -7.6376e-09,
      2.8357e-09, 0.0, 0.0, -1.9673e-09, 4.3016e-09, 0.0, 0.0, 0.0, -1.0166e-09, 0.0, 0.0, 0.0, 0.0, -1.0789e-09,
      -1.8771e-09, -1.4141e-09, -5.9015e-10, 2.2606e-09, 4.1055e-09, -2.3461e-09, 0.0, -6.0522e-10, -4.9733e-09,
      0.0, 0.0, 1.2807e-09, 0.0, 0.0, 0.0, -1.2867e-10, -1.1654e-11, -2.5663e-10, 4.8994e-10, -4.0749e-10, 0.0,
      1.0767e-10, 0.0, 0.0, -3.7714e-10, -2.4661e-10, 5.2975e-10, 2.1713e-10, -1.3916e-10, -2.25e-10, 1.2083e-09,
      4.5538e-10, -1.0904e-09, 7.7283e-11, 4.7352e-10, -7.757e-11, -1.743e-09, -2.085e-10, 1.4966e-10, 3.9454e-10,
      -1.2731e-09, 5.1576e-10, 1.6135e-10, -6.3875e-10, 8.4167e-10, -2.5973e-10, 3.1049e-10, -4.9646e-11, 3.3575e-09,
      7.4758e-09, -3.7154e-09, -1.8865e-08, 9.0953e-09, 5.5022e-09, 7.2214e-11, -7.0505e-11, 5.5049e-11, -1.1156e-10,
      4.181e-10, 3.7113e-11, 4.675e-10, 9.6093e-10, 3.3081e-09, 6.7682e-09, -1.929e-09, -1.8628e-09, 1.5327e-10,
      3.6289e-10, -6.8575e-10, 8.4515e-11, -4.5861e-11, 6.2467e-11, -7.5051e-10, -2.1489e-09, -1.7591e-09, -9.4157e-10,
      -3.3533e-10, -9.1155e-10, 5.2493e-11, -9.079e-13, -6.3889e-12, -5.2327e-12, 2.5394e-11, 5.2665e-12, 2.1906e-10,
      1.01e-09, 1.0678e-09, -3.5539e-10, 4.209e-10, 9.2778e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.28151, 0.29842,
      0.085482, 0.028792, 0.008418, -0.31443, -0.58758, 0.15075, -0.0085259, 0.25104, -0.043909, 0.0071217, 0.012002,
      -0.0012102, 0.00018983, 0.024702, -0.0028354, 0.0, 0.0, -0.038152, 0.0039099, 0.0, 0.0, -0.028535, -0.010845,
      0.0, 0.0, 0.058522, -0.0001133, 0.0, 0.0, -0.0062399, -7.4484e-05, 0.0, 0.0, -0.0043133, 5.55e-05, 0.0, 0.0]
    - [-1.2838e-08, 3.968e-09, -3.0302e-08, 4.3159e-09, 9.7856e-10, 5.0249e-10, 1.5788e-08, 1.9107e-09, -1.1085e-08,
      1.3977e-09, -4.2075e-11, -2.293e-11, 6.4911e-09, -2.1181e-08, -7.5746e-09, -5.1749e-10, 8.4385e-11, 2.6178e-12,
      1.557e-08, -1.8543e-08, 8.0624e-10, -1.2122e-10, -1.1272e-11, 0.0, -4.6738e-09, -2.4333e-09, 3.1545e-11, 3.8947e-12,
      0.0, 0.0, 1.2726e-10, 6.4989e-10, 2.9355e-12, 0.0, 0.0, 0.0, 1.0987e-10, -3.0239e-12, 0.0, 0.0, 0.0, 0.0,
      -1.052e-08, -1.5803e-08, 3.5229e-08, -4.2457e-09, -1.1296e-09, 1.2697e-09, -6.2025e-08, -3.5723e-09, -5.8745e-09,
      2.5698e-09, -9.5298e-10, -8.571e-11, -3.5353e-08, -5.0899e-09, -5.3697e-09, 1.2117e-09, 1.9959e-10, 0.0, -2.7789e-08,
      3.8953e-09, 1.8393e-10, -6.1253e-11, 0.0, 0.0, 3.6747e-09, -8.4001e-09, -6.4695e-11, 0.0, 0.0, 0.0, -2.6566e-09,
      -6.3497e-11, 0.0, 0.0, 0.0, 0.0, -1.1053e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.7576e-08, 6.2552e-09, -3.6004e-08,
      6.8041e-09, -1.8124e-09, 5.2527e-10, 5.0395e-09, 6.7818e-09, -1.3265e-08, 4.6256e-10, -1.4321e-10, 0.0, 7.4861e-09,
      -2.6108e-08, -3.4633e-09, 5.1538e-10, 0.0, 0.0, 1.5005e-08, -1.7829e-08, -8.7809e-11, 0.0, 0.0, 0.0, -5.5958e-09,
      -1.2678e-09, 0.0, 0.0, 0.0, 0.0, 5.2225e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1451e-08, -1.0722e-09, 7.2034e-09,
      -5.2019e-10, -2.7949e-10, -2.1869e-08, -1.5653e-08, 3.4085e-09, -1.2988e-09, 0.0, -1.606e-08, -2.129e-09,
      8.4321e-10, 0.0, 0.0, -1.1661e-08, 3.0383e-09, 0.0, 0.0, 0.0, 9.2346e-10, 0.0, 0.0, 0.0, 0.0, -2.683e-09,
      1.3792e-09, 1.984e-09, -1.4298e-09, -9.3677e-09, -6.029e-09, 2.6494e-09, 0.0, -5.0834e-09, 2.2308e-09, 0.0,
      0.0, 2.3042e-10, 0.0, 0.0, 0.0, -1.3694e-10, 2.9154e-10, -4.1914e-10, -1.0326e-09, -5.5133e-10, 0.0, -2.1103e-10,
      0.0, 0.0, -1.4144e-10, 3.2985e-10, -1.125e-09, -4.4151e-10, -5.0756e-10, -1.6448e-10, -1.3079e-10, -6.7583e-10,
      9.1826e-10, -1.8633e-10, -8.0118e-11, 8.8135e-11, 8.0823e-10, 2.5418e-10, 2.3482e-09, 1.9267e-09, 1.297e-09,
      1.5495e-10, 2.5095e-10, 9.0316e-11, -2.5059e-10, -3.8675e-11, 2.4285e-10, -2.591e-11, -6.4509e-09, 1.1775e-09,
      -2.12e-08, -1.2748e-08, -3.5132e-09, -8.0392e-09, -1.9316e-09, 3.4194e-09, -4.9686e-09, 1.5099e-09, -2.7884e-09,
      4.6698e-10, -9.5307e-10, -1.3476e-09, -2.1995e-10, -1.1148e-09, 2.5688e-10, 1.7097e-09, 5.6183e-10, -5.3126e-10,
      8.7062e-10, -1.3626e-10, 1.2435e-10, -9.0997e-11, 7.1915e-10, 1.6052e-10, 2.8219e-09, 1.1114e-09, -7.2185e-10,
      9.8631e-10, 2.6548e-10, -1.8418e-10, 3.0942e-10, -6.4971e-11, 1.4786e-10, -2.0001e-11, -7.5158e-10, 4.2882e-10,
      -2.0564e-09, -2.3965e-10, 5.257e-10, -9.2384e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.009682, -0.033302, -0.12313,
      0.04608, 0.0016803, -0.032754, 0.042589, -0.032583, 0.00060541, 0.12936, 0.00016251, -0.00069942, 0.00083802,
      0.00010489, -5.0932e-05, -0.00010533, 0.00025071, 0.0, 0.0, 0.008155, -0.00044779, 0.0, 0.0, -0.0086225, -0.0011604,
      0.0, 0.0, -0.032798, 0.00094148, 0.0, 0.0, 0.0068438, 0.0002469, 0.0, 0.0, 0.0034498, -0.00036653, 0.0, 0.0]
    density_kg_m3:
    - [4.1661e-07, 6.1546e-07, 5.4595e-08, 9.0225e-09, 9.3838e-10, 1.543e-11, -1.1712e-06, -2.5924e-07, -9.0435e-09,
      -2.4398e-09, -4.6702e-13, 2.7447e-11, 1.3841e-07, -1.5526e-08, -9.6691e-10, -3.4001e-11, -5.549e-11, -1.3241e-12,
      -3.4509e-09, -8.135e-09, 5.1867e-11, 7.0048e-11, 1.5902e-12, 0.0, 2.5686e-09, 1.2199e-09, -2.6727e-11, -1.0419e-12,
      0.0, 0.0, -1.3633e-10, -2.2564e-10, -4.2878e-13, 0.0, 0.0, 0.0, 4.9875e-11, 6.3154e-12, 0.0, 0.0, 0.0, 0.0,
      3.3565e-07, 1.0813e-07, 1.5869e-08, 3.2472e-09, 4.3018e-10, 8.0858e-13, -2.547e-07, -5.8984e-08, -1.0926e-08,
      -9.6807e-10, 4.4367e-11, 4.8517e-12, -1.8386e-08, -1.3184e-08, -7.4602e-10, -5.3295e-11, 1.3178e-11, 0.0,
      -2.6332e-09, -7.5247e-10, 7.0241e-11, -5.2099e-13, 0.0, 0.0, 4.3032e-10, 7.3976e-10, -2.1435e-11, 0.0, 0.0,
      0.0, 1.7858e-10, -5.5927e-11, 0.0, 0.0, 0.0, 0.0, -9.7916e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 2.4385e-08, 3.805e-09,
      1.7608e-09, 1.1839e-09, 9.16e-11, 5.8241e-12, -2.9134e-08, -2.5393e-08, -4.4543e-09, -5.3635e-10, -6.1827e-12,
      0.0, -1.4304e-08, -9.8266e-09, 1.0869e-09, 2.7798e-10, 0.0, 0.0, -4.0597e-11, 3.4523e-09, 1.561e-10, 0.0,
      0.0, 0.0, 9.5935e-11, -1.8337e-10, 0.0, 0.0, 0.0, 0.0, 3.7198e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.9225e-08, -2.3858e-08,
      -3.2706e-09, -1.2471e-10, 5.0258e-11, -1.2591e-08, -5.4085e-09, -1.1659e-09, -2.0082e-10, 0.0, -1.2628e-10,
      -6.8372e-10, 1.0604e-09, 0.0, 0.0, 1.306e-09, 6.5632e-10, 0.0, 0.0, 0.0, -1.6673e-10, 0.0, 0.0, 0.0, 0.0,
      -3.114e-09, -1.564e-09, 4.1982e-10, 9.705e-11, -6.1611e-10, 2.1967e-09, -2.7087e-10, 0.0, -1.8713e-10, 7.7725e-10,
      0.0, 0.0, 4.7851e-10, 0.0, 0.0, 0.0, -1.829e-10, 2.9856e-10, 3.4917e-10, 8.6058e-11, 7.8053e-10, 0.0, -1.2897e-10,
      0.0, 0.0, -3.7806e-10, 9.7552e-11, -1.597e-10, 1.8675e-10, -2.1854e-11, -6.2444e-11, 6.3798e-10, -4.8116e-10,
      4.69e-10, -2.8945e-11, -2.8784e-10, 5.5926e-11, 1.2269e-10, 6.0332e-11, -9.9655e-10, -1.4406e-09, 8.3726e-10,
      -1.4107e-10, -7.8264e-10, 2.862e-10, -2.052e-10, 7.2293e-11, -4.378e-11, 2.346e-11, 4.7837e-09, 8.6089e-09,
      1.1546e-08, 1.766e-08, -3.5383e-09, -1.6229e-09, -7.9065e-10, -4.6179e-10, 1.2468e-09, 5.5647e-10, -2.2585e-09,
      5.099e-10, -4.249e-10, -1.0537e-09, -2.5322e-09, -1.8192e-09, 6.9906e-10, 5.8076e-10, 4.4336e-10, -3.5728e-10,
      6.0081e-10, -1.3337e-11, -1.8835e-10, 1.2094e-11, -4.0399e-10, -8.8022e-10, -1.0034e-09, -1.2737e-09, 1.218e-09,
      -1.1829e-10, 2.4209e-10, 1.3254e-10, -2.8977e-10, 1.5923e-11, 2.7203e-12, -1.1672e-12, -1.5619e-10, 8.1214e-10,
      8.0554e-10, 8.5081e-10, -6.4325e-10, -6.0941e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.4377, -0.32857, -0.56939,
      0.024193, -0.00071049, 0.0056665, -0.33291, 0.045429, -0.0012267, 0.17699, -0.015912, 0.0018876, 0.0057232,
      -0.00028907, 8.3497e-05, 0.013983, -0.00070406, 0.0, 0.0, -0.029086, 0.00047739, 0.0, 0.0, 0.186, 0.0007335,
      0.0, 0.0, -0.010249, 2.877e-05, 0.0, 0.0, -0.011608, -5.4996e-05, 0.0, 0.0, 0.008415, -3.4454e-05, 0.0, 0.0]
    - [-2.0974e-06, 4.6613e-07, 6.5005e-09, 1.1934e-09, 3.8727e-10, 6.9747e-12, -8.1541e-08, -1.0396e-07, -3.6824e-09,
      -6.9192e-10, -1.9781e-11, 7.4283e-12, 5.6225e-08, -1.234e-09, -3.8234e-10, 6.9774e-11, -1.375e-11, -4.9967e-13,
      1.3454e-09, -7.001e-10, -2.4935e-11, 2.0882e-11, 4.7588e-13, 0.0, 1.0863e-09, 1.8548e-10, -4.8745e-12, -5.8614e-14,
      0.0, 0.0, -2.3012e-11, -1.8664e-11, -6.0838e-14, 0.0, 0.0, 0.0, 1.7609e-11, 2.2051e-12, 0.0, 0.0, 0.0, 0.0,
      -4.856e-08, 9.6529e-08, -4.36e-09, 1.8446e-09, 1.119e-10, 1.5752e-12, -5.095e-08, -7.9782e-09, -1.6379e-09,
      -1.4555e-10, 5.1414e-12, 6.087e-13, 2.8466e-09, 1.9327e-09, 9.2699e-11, -2.421e-11, -1.9871e-12, 0.0, 1.7319e-09,
      1.1604e-09, 1.8711e-11, 1.1229e-12, 0.0, 0.0, 3.4757e-10, 3.3872e-10, -1.5925e-12, 0.0, 0.0, 0.0, 1.0563e-10,
      1.7737e-11, 0.0, 0.0, 0.0, 0.0, 5.8309e-13, 0.0, 0.0, 0.0, 0.0, 0.0, 9.1424e-09, 6.656e-09, -1.25e-09, 3.5825e-10,
      -5.1456e-11, 1.5868e-12, -8.5538e-10, 1.2302e-08, -1.1261e-09, -6.947e-11, 1.9486e-11, 0.0, 1.4063e-09, -2.2411e-10,
      3.736e-10, 1.1559e-11, 0.0, 0.0, 1.3134e-09, 8.2721e-10, 1.9964e-11, 0.0, 0.0, 0.0, 1.583e-10, -1.8392e-10,
      0.0, 0.0, 0.0, 0.0, -1.7331e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -9.8832e-10, -2.0666e-09, -7.2657e-10, -4.8221e-11,
      -1.5157e-11, 6.7638e-10, 1.3422e-09, -4.0418e-10, -7.1021e-11, 0.0, 7.8761e-10, -2.8529e-10, 2.2663e-10, 0.0,
      0.0, 2.6993e-10, -2.2002e-10, 0.0, 0.0, 0.0, -1.4284e-10, 0.0, 0.0, 0.0, 0.0, -1.7906e-09, -6.5027e-11, -7.0379e-11,
      2.2138e-11, -2.0578e-10, -4.3383e-10, -4.1367e-11, 0.0, -1.5032e-10, 2.4518e-11, 0.0, 0.0, -1.4591e-10, 0.0,
      0.0, 0.0, -1.6164e-10, 5.9953e-11, 2.1944e-11, -4.1764e-11, -5.9906e-11, 0.0, -6.7497e-11, 0.0, 0.0, -2.6535e-10,
      6.1223e-11, -3.6419e-11, -3.3697e-12, 2.8618e-12, -6.6386e-12, 5.4998e-10, -1.7197e-10, 5.9695e-11, 6.1605e-12,
      -9.6414e-11, 1.5045e-11, -3.3937e-10, 1.911e-10, -2.7389e-11, 6.7831e-11, 3.7431e-10, -1.1099e-11, 1.1204e-10,
      -7.5348e-11, 9.8231e-11, 7.9855e-12, -8.1539e-11, 1.7613e-11, -2.5892e-09, 1.2527e-09, -9.1913e-10, -4.7615e-10,
      -1.8047e-09, -7.602e-10, -9.2069e-10, 8.1456e-10, -1.1061e-09, 3.0519e-10, -4.5591e-10, 1.1716e-10, 9.6047e-11,
      -7.0199e-10, 4.5891e-10, -5.8671e-10, 2.1109e-10, 2.8531e-10, 1.4786e-10, -6.5881e-11, 1.0467e-10, 7.6416e-12,
      -7.4419e-11, 3.7556e-12, 4.622e-10, -3.5233e-12, 2.9672e-11, 2.2106e-10, 4.2635e-10, -1.3898e-10, 1.9474e-11,
      2.5916e-11, -5.1926e-11, 5.7926e-12, -9.2417e-12, 7.7695e-13, -3.4798e-10, 8.4227e-11, -3.501e-11, -5.2408e-11,
      -2.0526e-10, 3.8199e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.87577, -0.22685, -0.16316, 0.0006022, -0.00042323,
      -0.008128, -0.11182, 0.010841, -0.00023099, 0.064333, -0.0039131, 0.0004212, 0.0022374, -5.3755e-05, 2.9183e-05,
      0.0048788, -0.00015114, 0.0, 0.0, -0.0083035, 5.043e-05, 0.0, 0.0, 0.03284, 0.00039228, 0.0, 0.0, 6.0927e-05,
      1.4555e-05, 0.0, 0.0, -0.0017535, -1.5929e-05, 0.0, 0.0, 0.0012852, -2.5752e-06, 0.0, 0.0]
    - [2.7801e-07, -3.0902e-07, 7.7892e-08, 1.2193e-08, 1.2813e-09, 1.4453e-10, 6.1326e-07, -7.8745e-07, -2.6419e-08,
      -2.7392e-09, -3.1401e-10, 6.3393e-12, 3.1673e-07, -9.7757e-09, 3.0092e-09, 4.3611e-10, -1.7085e-11, -3.6228e-12,
      1.1435e-08, -8.0678e-09, 6.6898e-10, 4.0664e-11, -7.7163e-13, 0.0, 4.9599e-09, 1.0602e-09, -2.0037e-11, -3.8031e-12,
      0.0, 0.0, -1.1071e-12, -5.6786e-11, 7.0427e-14, 0.0, 0.0, 0.0, 8.1615e-11, 1.049e-11, 0.0, 0.0, 0.0, 0.0,
      -1.6633e-07, 1.0805e-07, 4.1031e-08, 3.8545e-09, 1.0237e-09, -7.1616e-12, -3.3944e-07, -7.2726e-08, 4.8958e-10,
      -1.1945e-09, -3.9113e-11, 4.8786e-12, 2.5819e-09, 1.4269e-08, 1.1637e-09, 1.9967e-11, -6.038e-12, 0.0, 2.811e-09,
      7.551e-09, 3.6418e-10, -9.4647e-12, 0.0, 0.0, 1.0648e-09, 2.001e-09, -2.9945e-12, 0.0, 0.0, 0.0, 4.2115e-10,
      8.7519e-11, 0.0, 0.0, 0.0, 0.0, 7.4743e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 4.3144e-08, 3.3985e-08, 6.7199e-09, 1.0782e-09,
      2.8979e-10, -5.3557e-11, 1.6404e-08, -8.0053e-09, -2.7371e-09, -5.6664e-10, 9.2426e-11, 0.0, 2.5368e-08, 6.9758e-09,
      -1.9205e-10, 7.7964e-11, 0.0, 0.0, 6.8028e-09, 3.6026e-09, -2.2385e-10, 0.0, 0.0, 0.0, 1.156e-09, -1.1872e-09,
      0.0, 0.0, 0.0, 0.0, -9.2837e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1298e-08, -1.7798e-08, -3.1777e-09, -6.3921e-11,
      -5.8248e-11, 2.3881e-08, -1.5591e-09, -1.4268e-09, -2.1632e-10, 0.0, 1.4752e-09, -9.7762e-10, 4.8219e-11,
      0.0, 0.0, -5.8936e-10, -9.9618e-10, 0.0, 0.0, 0.0, -6.3724e-10, 0.0, 0.0, 0.0, 0.0, -4.7e-10, -2.5405e-09,
      -8.4206e-10, 7.1187e-11, 2.1326e-10, -4.6119e-10, -7.6734e-11, 0.0, -1.9365e-09, -1.3191e-09, 0.0, 0.0, -3.1591e-10,
      0.0, 0.0, 0.0, -8.7555e-11, -2.789e-11, 2.7244e-12, -3.4933e-10, -7.276e-11, 0.0, -3.4195e-10, 0.0, 0.0, -5.5414e-11,
      -1.6814e-10, -5.3967e-11, -6.3778e-11, -1.9281e-10, -5.5653e-11, 4.4871e-11, -5.3004e-11, -8.2899e-12, -7.9944e-11,
      2.5747e-10, 1.2878e-11, 2.9065e-10, 4.3384e-10, 1.1862e-09, 3.1777e-10, 3.1196e-10, 4.152e-10, 7.9223e-11,
      2.9311e-10, -5.0868e-10, 6.5706e-12, 2.6775e-10, -1.6962e-11, -6.572e-09, -5.9526e-09, -1.1126e-08, -3.8047e-09,
      -5.4779e-09, -4.6656e-09, 1.932e-10, 5.3831e-10, -3.5949e-10, 1.2041e-09, -3.8396e-09, 5.5775e-10, 6.3853e-10,
      8.9867e-10, 4.8867e-10, -3.401e-10, 2.2432e-09, 4.094e-10, 2.0912e-11, -3.0048e-10, 5.879e-10, 3.6175e-11,
      -3.2765e-10, 3.872e-11, 4.5683e-10, -2.322e-10, 8.9222e-10, 1.9678e-10, 4.7519e-10, -1.5648e-10, -1.6792e-10,
      -1.3351e-10, 2.7256e-10, -4.79e-11, 1.2467e-10, -1.0355e-11, -1.766e-10, 4.0036e-10, -1.1452e-09, -6.7739e-11,
      -2.4692e-10, 5.97e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -5.1274, -1.2603, -0.67104, 0.028423, -0.0010867, -0.78636,
      -0.54614, 0.054272, -0.00072331, -0.01404, -0.015559, 0.0017422, 0.0014116, -0.00016735, 4.5426e-05, 0.0039247,
      -0.0005644, 0.0, 0.0, -0.013103, 7.9956e-05, 0.0, 0.0, 0.093037, 0.001889, 0.0, 0.0, -0.007323, -8.0957e-05,
      0.0, 0.0, 0.0015492, 9.2593e-06, 0.0, 0.0, -0.0013814, -5.144e-06, 0.0, 0.0]
    - [-2.6442e-08, 4.4233e-09, -3.8924e-08, -2.8082e-09, 1.0501e-10, 1.7499e-10, 1.5915e-08, 3.688e-07, -1.776e-08,
      -6.9413e-09, -7.6506e-10, -3.4869e-11, -1.3998e-07, 5.3304e-08, 1.8343e-08, 1.5314e-09, -1.5124e-11, -3.0323e-12,
      -1.0632e-08, -2.6608e-08, 8.9096e-11, 1.1579e-10, 2.641e-12, 0.0, 4.2215e-09, -6.8271e-10, -6.2456e-11, -5.7991e-12,
      0.0, 0.0, 9.5145e-11, -8.4909e-11, -1.2588e-12, 0.0, 0.0, 0.0, 2.6284e-11, 6.5756e-12, 0.0, 0.0, 0.0, 0.0,
      -3.3563e-07, 3.6053e-07, -5.4408e-08, -6.2568e-09, -2.2557e-10, -2.5563e-11, -3.6322e-07, 2.8779e-07, 3.7448e-09,
      1.0653e-10, 1.5961e-10, -3.9528e-12, -4.7472e-08, -1.7729e-08, 1.7505e-10, -1.8796e-10, -1.1378e-11, 0.0,
      3.2417e-09, 1.542e-09, -2.0581e-10, -7.6115e-12, 0.0, 0.0, -1.747e-09, 1.0325e-10, 1.8081e-11, 0.0, 0.0, 0.0,
      -2.3406e-10, 7.9468e-11, 0.0, 0.0, 0.0, 0.0, -3.721e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -8.4695e-08, 3.0772e-08,
      -5.6648e-08, -6.684e-09, -5.5735e-10, -4.0696e-11, -3.3194e-08, 4.3722e-07, 8.0213e-09, 1.5013e-09, 4.3927e-10,
      0.0, -1.5701e-07, -8.7708e-09, -1.751e-09, -8.8211e-10, 0.0, 0.0, 4.8863e-09, 4.8509e-10, -3.1087e-10, 0.0,
      0.0, 0.0, -9.2174e-10, 4.6897e-10, 0.0, 0.0, 0.0, 0.0, -5.592e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1031e-07, 1.2742e-07,
      -1.3796e-08, -1.6078e-09, -2.5836e-10, -1.3133e-07, 5.7339e-08, 1.9134e-09, 6.1066e-10, 0.0, -2.5776e-09,
      -7.395e-09, 1.022e-10, 0.0, 0.0, 1.9847e-09, -4.171e-09, 0.0, 0.0, 0.0, 8.5165e-10, 0.0, 0.0, 0.0, 0.0, -1.8156e-09,
      1.3364e-08, -5.5046e-10, 1.6159e-10, -1.0808e-08, -7.3198e-09, -1.9714e-10, 0.0, 7.2472e-09, -2.7569e-09,
      0.0, 0.0, 3.7885e-10, 0.0, 0.0, 0.0, 3.4675e-10, -4.9632e-10, 2.0173e-10, 9.9112e-10, -1.2874e-09, 0.0, 4.6871e-10,
      0.0, 0.0, -9.2564e-12, 5.5794e-10, -2.0202e-10, 4.6667e-10, 2.9615e-10, -2.112e-10, -3.0403e-10, 1.3152e-09,
      -1.3905e-09, 5.6402e-10, -7.176e-10, -1.5856e-10, 2.5088e-10, -1.7538e-09, -6.1858e-10, 7.3874e-10, 4.8187e-10,
      3.2674e-10, -7.1445e-10, -1.9149e-09, 3.3092e-09, -1.0472e-10, -1.3582e-09, 3.3656e-10, 7.6573e-09, -2.9758e-09,
      1.6685e-08, -1.1259e-08, 1.4251e-09, -8.6243e-10, 3.4127e-09, 2.493e-09, -5.7942e-09, -7.6244e-10, 5.5346e-09,
      4.7915e-10, 1.504e-09, 2.11e-09, -9.0445e-10, -1.8681e-09, 1.5688e-09, -9.556e-10, 1.7673e-09, 1.159e-09,
      -2.3604e-09, 2.9763e-10, -3.5611e-10, 3.6754e-11, -5.1252e-09, 1.2211e-09, -1.6064e-09, 1.2371e-11, 1.1069e-09,
      -4.1262e-10, -2.6253e-09, 4.9267e-10, -5.6097e-10, 1.6635e-10, -3.1987e-10, 1.8891e-11, 4.494e-09, -2.6634e-09,
      3.5038e-09, 6.3881e-10, -1.1018e-09, 4.1956e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.13201, 0.86837, -1.2835,
      -0.15725, -0.0043067, 4.3308, -0.24113, 0.014708, 0.00037234, 1.7873, -0.0018786, -0.00051448, 0.050096, 8.3857e-05,
      0.00048152, 0.1032, 7.7995e-05, 0.0, 0.0, -0.13887, -0.0004556, 0.0, 0.0, 0.4163, 0.00253, 0.0, 0.0, -0.051543,
      -0.00014992, 0.0, 0.0, -0.0014427, -3.5063e-05, 0.0, 0.0, 0.020191, 6.9947e-05, 0.0, 0.0]
    - [2.3788e-08, -3.4633e-08, -1.9125e-08, -6.5119e-09, -1.5948e-09, -2.5549e-10, -3.3025e-09, 2.4822e-08, 4.2783e-08,
      1.2506e-08, 1.3755e-09, 5.3292e-11, 6.697e-09, -1.0604e-07, -2.9179e-08, -2.8935e-09, -4.0694e-11, 6.5561e-12,
      2.4836e-08, 3.4609e-08, -6.9738e-10, -1.3104e-10, 3.1424e-12, 0.0, -5.9301e-09, 2.1469e-09, 1.5941e-10, 8.0335e-12,
      0.0, 0.0, -1.8886e-10, 2.6107e-10, 3.4489e-13, 0.0, 0.0, 0.0, -2.8329e-11, -9.2002e-12, 0.0, 0.0, 0.0, 0.0,
      -1.9951e-07, 1.7298e-07, -2.4395e-08, -4.8409e-09, -1.8658e-09, -5.301e-11, -2.3337e-07, 1.6415e-07, 3.623e-08,
      3.762e-09, -1.144e-11, -1.4152e-11, -7.4717e-08, -5.6219e-08, -7.1495e-10, -6.325e-11, -2.8032e-11, 0.0, 1.9263e-08,
      -1.3194e-08, -4.3381e-10, 3.1652e-11, 0.0, 0.0, 4.4644e-09, -8.8496e-10, 3.7743e-11, 0.0, 0.0, 0.0, 5.7759e-10,
      -7.6837e-12, 0.0, 0.0, 0.0, 0.0, -5.6769e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6981e-09, 7.858e-09, -1.5954e-08,
      -3.5718e-09, -7.6525e-10, 6.5005e-11, -8.3095e-09, 1.289e-07, 8.6226e-09, -2.9723e-10, -5.3207e-10, 0.0, -4.278e-08,
      -9.946e-09, 3.6548e-09, 9.259e-10, 0.0, 0.0, 6.6061e-10, -8.2612e-09, 9.162e-12, 0.0, 0.0, 0.0, 1.5494e-09,
      -1.3242e-10, 0.0, 0.0, 0.0, 0.0, 1.1842e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.2758e-08, 6.1327e-08, -6.0243e-09,
      -6.9434e-10, 2.7716e-11, -7.0444e-08, 2.8836e-08, -1.0767e-09, -4.3608e-10, 0.0, -4.7112e-09, 7.2237e-10,
      -1.1713e-10, 0.0, 0.0, -1.3298e-10, 1.9108e-09, 0.0, 0.0, 0.0, -8.9957e-10, 0.0, 0.0, 0.0, 0.0, -2.9864e-09,
      8.6083e-09, -5.6883e-10, 9.4805e-11, -8.9189e-09, 1.0934e-09, -3.3801e-10, 0.0, 1.8279e-09, -4.3588e-10, 0.0,
      0.0, -3.8342e-10, 0.0, 0.0, 0.0, 1.303e-11, 1.3559e-10, 1.0289e-10, 6.3775e-12, -4.2674e-10, 0.0, 5.9499e-10,
      0.0, 0.0, -4.4766e-10, 7.6738e-10, -7.4882e-10, 3.3682e-10, 4.1579e-10, -1.6993e-10, 1.3097e-09, -6.3904e-10,
      6.6885e-10, 2.075e-10, -1.2545e-09, 1.6526e-11, -2.7318e-09, 8.6974e-10, -1.6384e-09, 2.0842e-10, 6.7295e-10,
      1.37e-10, 1.2854e-09, -2.0671e-09, 2.6254e-09, -6.6691e-10, 4.5078e-10, -1.279e-10, 6.5617e-11, 5.5656e-09,
      5.8245e-10, -2.369e-09, 1.543e-10, -3.5408e-10, 1.2448e-09, 3.3291e-09, -6.0347e-09, 4.7758e-10, 5.1602e-10,
      -5.7052e-10, 1.4583e-09, 9.8668e-10, -5.8051e-10, 6.188e-11, 3.222e-10, 4.2281e-10, -4.4539e-10, 3.6066e-10,
      -5.4652e-10, 2.2529e-10, -6.3965e-10, 8.2643e-11, -1.1062e-09, -2.6106e-10, -2.1794e-10, 2.7091e-10, 1.5277e-10,
      -1.5888e-10, -9.0409e-10, 6.4077e-12, 9.9417e-11, 1.1841e-11, -1.7063e-11, 2.5276e-11, 1.619e-09, -5.3498e-10,
      8.6324e-10, -2.4407e-10, 1.6857e-10, 5.3185e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.53395, -1.703, 1.9908, 0.31367,
      0.0038425, 1.3869, 0.49828, -0.10674, 0.0021792, 0.66846, 0.017477, -0.0024309, 0.01953, 0.00016752, 0.00021597,
      0.041102, 0.00050215, 0.0, 0.0, -0.060631, 0.0001521, 0.0, 0.0, 0.19258, -0.0023755, 0.0, 0.0, -0.014965,
      -0.00047114, 0.0, 0.0, 0.00032443, 1.3435e-05, 0.0, 0.0, 0.0046364, 0.00014694, 0.0, 0.0]
    - [-1.7376e-08, 1.7363e-08, -2.5469e-08, -1.7764e-09, 1.6519e-10, -5.5681e-11, -6.3503e-08, 2.1679e-07, -1.1305e-08,
      3.6203e-09, 5.1436e-10, 2.2169e-11, -7.8099e-08, 8.0976e-09, -1.424e-08, -1.2942e-09, 3.8764e-11, 9.2571e-13,
      2.5471e-10, 2.2243e-08, 3.9125e-11, -1.1986e-10, 3.5008e-13, 0.0, -5.6468e-09, 1.7074e-09, 5.8496e-11, 6.0865e-13,
      0.0, 0.0, -4.9887e-10, -5.6763e-11, 1.0241e-12, 0.0, 0.0, 0.0, -2.145e-11, -9.6597e-12, 0.0, 0.0, 0.0, 0.0,
      -3.7436e-08, 1.4468e-07, 1.3048e-08, 8.8116e-09, 8.2035e-10, 9.8743e-11, -4.0528e-08, -2.2032e-07, -7.0179e-08,
      -3.7057e-09, 1.6466e-10, 1.6783e-11, 9.1617e-08, 1.5555e-07, -3.2389e-09, -1.904e-10, 3.5567e-11, 0.0, -3.886e-08,
      7.9603e-09, 5.1776e-10, 5.3589e-11, 0.0, 0.0, -2.4546e-10, -2.7962e-10, 6.7344e-12, 0.0, 0.0, 0.0, -2.1007e-10,
      -2.0581e-10, 0.0, 0.0, 0.0, 0.0, 3.1707e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.8205e-08, 2.7942e-08, -2.2759e-08,
      -1.2219e-09, -1.2085e-10, 3.5245e-11, -8.9791e-08, 2.4309e-07, 1.8227e-09, -1.0134e-10, -2.5855e-10, 0.0,
      -9.2873e-08, -9.4314e-09, 1.4577e-09, 7.0087e-10, 0.0, 0.0, 3.3298e-09, -3.4971e-09, -4.7367e-11, 0.0, 0.0,
      0.0, -6.9492e-10, -2.9293e-10, 0.0, 0.0, 0.0, 0.0, -1.0031e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.4405e-08, -1.1466e-08,
      -3.847e-09, -1.2304e-09, -2.8328e-10, 3.0833e-08, 6.8461e-09, 8.723e-09, 1.5481e-09, 0.0, 3.5191e-09, -2.2103e-08,
      1.3346e-09, 0.0, 0.0, 6.5119e-09, -2.5054e-09, 0.0, 0.0, 0.0, 2.1216e-10, 0.0, 0.0, 0.0, 0.0, 6.2759e-09,
      -4.485e-09, -3.3668e-10, 1.863e-10, 8.6583e-09, -1.0905e-08, -3.4422e-11, 0.0, 4.7438e-09, 1.0285e-09, 0.0,
      0.0, -2.2105e-09, 0.0, 0.0, 0.0, 6.6173e-10, -3.8542e-10, -1.4841e-10, 4.7617e-10, -2.2358e-10, 0.0, -2.6787e-10,
      0.0, 0.0, 1.0137e-09, -4.563e-10, 5.8669e-10, -3.1454e-11, -1.1186e-10, 2.7651e-11, -2.5165e-09, 6.7533e-10,
      -1.1253e-10, -4.1518e-11, 4.275e-10, 1.3752e-11, 2.966e-09, -1.4469e-09, 5.0607e-11, 2.4254e-11, 5.3099e-10,
      -8.7749e-10, -1.7231e-09, 3.2003e-09, -3.8919e-09, 1.4619e-09, -1.9116e-09, 6.8988e-10, 9.764e-09, -1.926e-08,
      2.7641e-08, 5.4213e-10, -4.3816e-09, 2.5157e-09, 2.4343e-09, -7.767e-09, 1.1084e-08, -2.3052e-09, 4.9978e-09,
      4.1352e-09, 5.6368e-10, -1.3165e-09, 3.1688e-09, -3.563e-09, -2.7359e-10, -6.0503e-10, 2.6572e-09, 1.1062e-09,
      -2.6953e-09, -4.0714e-10, 2.1621e-09, -4.233e-10, -4.3938e-09, 1.7996e-09, -1.3529e-09, -9.013e-10, -3.2219e-10,
      -5.3634e-10, -3.7739e-09, 3.4817e-10, -6.6712e-11, 2.0455e-10, -6.0809e-10, -1.3644e-10, 4.7818e-09, -1.4271e-09,
      1.2e-09, 1.8264e-09, -9.6482e-10, 1.9512e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0648, 1.7325, 1.4773, 0.21114,
      0.0059531, -0.53188, 2.7928, -0.066474, -0.0001552, 1.4074, 0.0095624, -0.0014209, 0.033941, -0.00086466,
      0.00018645, 0.062952, -0.00026508, 0.0, 0.0, -0.062677, 0.0024664, 0.0, 0.0, 0.07788, -0.011231, 0.0, 0.0,
      -0.050816, 0.0030079, 0.0, 0.0, -0.0016459, -0.00018159, 0.0, 0.0, 0.02446, -0.0011496, 0.0, 0.0]
    - [1.496e-07, -7.2291e-08, 1.2645e-09, -1.515e-09, -2.9769e-10, 6.141e-11, 4.196e-08, 5.0162e-08, 1.6729e-08,
      -1.0143e-09, -3.2606e-10, -2.4017e-11, -8.7968e-09, -5.7999e-08, 1.1154e-08, 8.8587e-10, 2.0349e-11, -1.3525e-12,
      2.3025e-08, -2.0703e-08, 2.7087e-10, 3.5824e-11, -1.6984e-12, 0.0, 4.8265e-09, -9.3175e-10, -4.1432e-11, -3.0942e-12,
      0.0, 0.0, 2.1562e-10, -1.0348e-11, -8.0463e-13, 0.0, 0.0, 0.0, 1.1669e-11, 7.112e-12, 0.0, 0.0, 0.0, 0.0,
      -2.3415e-07, 1.238e-07, -1.2913e-08, 1.7645e-09, 6.8276e-10, -9.9153e-12, -3.1351e-08, -8.3022e-08, -2.0418e-08,
      -1.933e-09, 1.7112e-10, 4.297e-12, 5.4696e-08, 2.6394e-08, -3.8957e-10, -3.3006e-10, -3.1326e-12, 0.0, -1.1187e-08,
      -2.4228e-09, 1.4109e-10, 2.8014e-11, 0.0, 0.0, 6.8023e-12, 7.7917e-10, 7.4957e-12, 0.0, 0.0, 0.0, -9.8891e-11,
      3.0693e-11, 0.0, 0.0, 0.0, 0.0, -1.6573e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.6618e-07, -6.8482e-08, -7.9279e-09,
      -1.9814e-09, -2.6119e-10, -1.0835e-11, 6.4961e-08, 4.5112e-08, 5.5174e-09, 5.4408e-10, 1.6944e-10, 0.0, -6.6016e-10,
      -4.0303e-08, -9.4857e-10, -5.1958e-10, 0.0, 0.0, 1.8782e-08, -8.9476e-10, -3.2294e-10, 0.0, 0.0, 0.0, 8.5756e-10,
      1.5799e-09, 0.0, 0.0, 0.0, 0.0, -2.8191e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0331e-07, 1.5746e-08, -1.8403e-08,
      -1.8415e-09, -2.2398e-10, 7.8917e-09, 9.1338e-08, 3.8448e-09, 1.0618e-09, 0.0, -2.452e-08, -1.6578e-08, 8.3612e-10,
      0.0, 0.0, 4.9761e-09, -4.6098e-09, 0.0, 0.0, 0.0, 7.0812e-10, 0.0, 0.0, 0.0, 0.0, 3.7168e-09, 8.6988e-09,
      -3.7415e-09, -3.1853e-10, -8.7452e-09, 1.8315e-08, -3.0123e-10, 0.0, -5.8545e-09, 6.4603e-10, 0.0, 0.0, 6.8424e-10,
      0.0, 0.0, 0.0, 1.0568e-09, 8.1361e-10, 1.2782e-10, -1.3149e-09, -3.0417e-10, 0.0, 1.3152e-11, 0.0, 0.0, 1.0829e-09,
      7.5575e-10, -1.0122e-09, 1.4496e-09, -5.6286e-10, -4.205e-10, -1.7276e-09, -3.0187e-10, 8.9315e-10, -2.5391e-10,
      2.8409e-10, 1.0223e-10, -4.0471e-09, -1.2424e-09, 1.7867e-09, -5.8548e-10, -1.5667e-09, 2.2537e-10, 5.6062e-09,
      -2.7564e-09, 1.9831e-09, -1.4208e-09, 3.0567e-09, -1.0754e-10, 3.9637e-09, 3.984e-08, -4.4371e-08, -2.006e-08,
      1.908e-08, -6.4131e-09, -1.4129e-09, 6.1434e-09, -5.8843e-09, 9.8816e-09, -2.9293e-08, 6.1285e-09, -7.4728e-10,
      6.421e-10, -4.1433e-09, 1.337e-09, 9.4911e-09, -1.5431e-09, -2.4561e-09, -1.1282e-09, 2.8152e-09, 6.0145e-10,
      -2.9626e-09, 4.0465e-10, -1.7031e-09, -2.5444e-09, 3.384e-09, 2.0608e-09, 3.2037e-09, 3.5616e-11, 9.6726e-10,
      -1.1551e-09, 2.1685e-09, -9.9043e-11, -3.1362e-10, -9.521e-11, 1.6842e-09, 2.621e-09, -4.6779e-09, -2.312e-09,
      -8.0588e-11, -4.4451e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.23495, -1.3363, -1.1655, -0.22085, -0.0043967, -1.1276,
      -0.10722, 0.041154, -0.00011436, 1.6104, -0.019658, 0.0011103, 0.054579, -0.00036155, 0.00066809, 0.11451,
      -0.00060088, 0.0, 0.0, -0.18427, -9.7447e-05, 0.0, 0.0, 0.66644, 0.0052637, 0.0, 0.0, -0.051514, 0.00053275,
      0.0, 0.0, 0.0090113, -0.00015105, 0.0, 0.0, 0.0073823, -0.00029497, 0.0, 0.0]
    - [-1.2319e-07, 8.7164e-08, -3.7952e-09, 1.568e-09, 3.2814e-10, 4.9194e-11, -1.327e-07, 9.4042e-08, 5.4778e-09,
      -1.1466e-09, -3.4284e-10, -2.1878e-11, -4.734e-08, 6.037e-10, 9.5543e-09, 1.115e-09, 4.7471e-11, -3.6376e-12,
      -4.1725e-09, -1.209e-08, 3.1629e-10, -4.4321e-12, -2.3692e-12, 0.0, 1.0466e-09, -1.9982e-09, -4.7428e-11,
      -2.0397e-12, 0.0, 0.0, 3.6441e-10, -1.1825e-10, 6.6562e-13, 0.0, 0.0, 0.0, 4.6626e-11, 3.0565e-12, 0.0, 0.0,
      0.0, 0.0, 1.2586e-07, -2.6477e-10, 2.2901e-08, 2.4381e-09, 7.9138e-10, 7.8695e-11, -2.0779e-08, -4.6495e-08,
      -2.9141e-08, -2.9709e-09, -7.2323e-11, 1.4114e-11, -7.3082e-10, 1.0263e-07, 1.107e-09, 1.5199e-10, 1.8051e-11,
      0.0, -3.3743e-08, 1.4292e-08, 3.9284e-10, -2.3191e-11, 0.0, 0.0, -3.4858e-09, 4.2525e-10, -2.4003e-11, 0.0,
      0.0, 0.0, -1.9787e-10, 8.475e-12, 0.0, 0.0, 0.0, 0.0, 2.4142e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3702e-07, 1.0031e-07,
      -5.2233e-09, 2.1947e-09, 4.1463e-10, 1.1956e-13, -1.4136e-07, 7.4608e-08, -9.4224e-09, -5.8891e-10, 1.085e-10,
      0.0, -4.5011e-08, 3.5935e-08, -1.6647e-09, -2.231e-10, 0.0, 0.0, -1.493e-08, 6.9623e-09, 1.3117e-10, 0.0,
      0.0, 0.0, -2.6419e-09, -1.6114e-10, 0.0, 0.0, 0.0, 0.0, -9.3596e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 5.7695e-08,
      -2.7459e-08, 1.341e-08, 1.2685e-09, -5.4636e-11, 1.4702e-08, -7.7674e-08, 7.0196e-10, 5.4977e-10, 0.0, 2.3849e-08,
      -8.0701e-10, -6.9278e-10, 0.0, 0.0, 3.1581e-10, 9.9795e-10, 0.0, 0.0, 0.0, 1.9365e-10, 0.0, 0.0, 0.0, 0.0,
      8.2551e-09, -1.5787e-08, 3.4051e-09, 2.7768e-10, 1.8822e-08, -2.2555e-08, 3.3911e-10, 0.0, 5.7645e-09, 3.6249e-10,
      0.0, 0.0, -1.6289e-09, 0.0, 0.0, 0.0, 1.8736e-10, -1.7264e-09, -4.6945e-11, 2.3951e-09, -1.625e-10, 0.0, -7.9603e-10,
      0.0, 0.0, 5.527e-10, -1.8698e-09, 2.2879e-09, -1.4704e-09, -9.8186e-12, 5.0849e-10, -1.4481e-09, 2.1581e-09,
      -2.3414e-09, 4.6046e-10, 3.9487e-10, -2.1885e-10, 5.4239e-09, 1.0715e-09, -3.7697e-09, 4.6558e-10, 3.7868e-09,
      -9.0217e-10, -6.4838e-09, 2.5435e-09, -7.7623e-10, 2.3579e-09, -6.2582e-09, 9.3197e-10, 1.0771e-08, -4.5327e-08,
      5.3512e-08, 9.6856e-09, -1.1143e-08, 5.4908e-09, 9.7991e-09, -8.7771e-09, 9.146e-09, -8.378e-09, 2.3993e-08,
      -2.4951e-09, 2.6943e-09, -4.4475e-09, 8.7236e-09, -3.5725e-09, -6.0445e-09, 6.14e-10, 4.3076e-09, 2.5863e-09,
      -5.918e-09, -6.9593e-10, 4.2974e-09, -5.5469e-10, -4.752e-09, 4.5357e-09, -4.2294e-09, -1.6177e-09, -2.9008e-09,
      -4.3517e-10, -6.7894e-09, 1.5106e-09, -1.9629e-09, 3.6123e-10, -4.335e-10, 2.6077e-11, 6.4061e-09, -4.3161e-09,
      5.7848e-09, 2.4284e-09, -5.8356e-10, 4.8354e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.97879, -1.4222, -1.1068,
      -0.22692, 0.001164, 0.34224, 1.1763, -0.023893, -0.0012949, -0.75961, 0.014027, -0.00039799, -0.031005, -0.00017677,
      -0.00048926, -0.068957, 0.00016372, 0.0, 0.0, 0.12813, 0.0011298, 0.0, 0.0, -0.49483, -0.0076907, 0.0, 0.0,
      0.0077761, 0.00093738, 0.0, 0.0, -0.0070117, -2.4785e-06, 0.0, 0.0, 0.0066232, -0.00030114, 0.0, 0.0]
    - [1.2079e-07, 1.4418e-07, 1.6863e-08, 1.2681e-09, -1.8624e-10, 7.9565e-13, -2.2045e-07, -1.3304e-07, -1.2786e-09,
      -4.4887e-10, -3.6827e-11, 2.9259e-12, 4.856e-08, 4.9165e-10, -1.0853e-10, -4.5551e-11, -1.6848e-11, 5.4947e-13,
      -5.9778e-09, -6.3054e-10, -9.3704e-11, 1.3536e-11, 9.8659e-13, 0.0, 6.9253e-10, 3.7104e-11, 3.7239e-12, 2.7807e-13,
      0.0, 0.0, 2.1473e-10, 4.8603e-11, -5.7031e-13, 0.0, 0.0, 0.0, -7.4578e-12, -2.6383e-13, 0.0, 0.0, 0.0, 0.0,
      -2.869e-07, -2.2224e-07, -2.2061e-08, -3.8541e-09, -3.3358e-10, -2.31e-11, 2.3994e-07, 1.7251e-07, 2.4534e-08,
      1.6846e-09, -7.0845e-11, -7.1898e-12, -1.012e-07, -5.4742e-08, 5.9871e-10, 6.331e-11, -1.1813e-11, 0.0, 1.0067e-08,
      -5.6706e-09, -1.7561e-10, -7.2192e-12, 0.0, 0.0, -4.1029e-10, -1.8573e-10, 1.1913e-11, 0.0, 0.0, 0.0, 4.7123e-11,
      6.864e-11, 0.0, 0.0, 0.0, 0.0, -1.9863e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4353e-07, 1.3531e-07, 1.7947e-08, 8.848e-10,
      -1.5494e-10, 2.0825e-13, -2.2432e-07, -1.4096e-07, 1.7879e-09, 4.1283e-10, 2.276e-11, 0.0, 4.8709e-08, -7.7698e-09,
      -2.9476e-10, -1.0518e-10, 0.0, 0.0, -4.491e-09, -1.0308e-09, -6.7954e-11, 0.0, 0.0, 0.0, 8.5284e-10, -1.8543e-10,
      0.0, 0.0, 0.0, 0.0, 3.1162e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.3233e-08, -8.8241e-08, -6.0914e-09, -3.388e-10,
      1.2114e-10, 1.103e-07, 3.989e-08, -1.7974e-09, -4.4509e-10, 0.0, -3.253e-08, 7.4555e-09, 8.4767e-12, 0.0,
      0.0, -4.3722e-09, 6.0402e-10, 0.0, 0.0, 0.0, -6.451e-10, 0.0, 0.0, 0.0, 0.0, 2.8279e-08, -3.6584e-08, -2.988e-09,
      -5.3998e-10, 4.3984e-08, 1.4707e-08, 6.1374e-11, 0.0, -1.3311e-08, 2.1074e-09, 0.0, 0.0, -6.8374e-10, 0.0,
      0.0, 0.0, 3.0631e-09, -3.9241e-09, -1.7848e-10, 4.4887e-09, -4.962e-10, 0.0, -1.1604e-09, 0.0, 0.0, 3.8301e-09,
      -4.3971e-09, 4.9666e-09, 5.3699e-10, -1.9246e-09, 1.8888e-10, -5.2074e-09, 3.3556e-09, -3.0459e-09, 1.2998e-10,
      2.1476e-09, -3.4316e-10, -9.1494e-09, 1.2824e-08, -1.6552e-08, -2.3832e-10, 1.5546e-09, -7.985e-11, 1.0399e-08,
      -7.8177e-09, 9.194e-09, -1.2464e-09, -1.9375e-09, 2.9974e-10, 1.6983e-08, -4.2225e-08, 5.3031e-08, -7.4101e-09,
      1.5127e-09, 1.781e-10, 9.3958e-09, -5.3486e-09, 6.2781e-09, -3.3181e-09, 6.7527e-09, -3.1653e-09, -1.7241e-09,
      -8.4911e-09, 1.4123e-08, 3.9277e-09, -2.5733e-09, 6.6478e-10, -3.7609e-09, 6.4177e-09, -1.1025e-08, 1.2282e-09,
      -4.201e-10, 5.3371e-11, -3.2038e-09, 4.8796e-09, -2.4651e-09, 2.7326e-09, -1.9573e-09, 5.4451e-10, -7.0325e-09,
      1.1553e-09, -1.3089e-09, 1.8791e-10, 1.0746e-10, 6.7026e-11, 1.0808e-08, -5.5715e-09, 5.7896e-09, -3.5637e-09,
      1.9207e-09, -3.4715e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.036391, 0.19007, 0.047457, 0.026011, -0.0010484,
      -0.198, -0.8056, 0.0085008, 0.00051704, -0.039287, -0.0016814, -2.2632e-05, 0.0062525, 0.00027015, 0.00021001,
      0.017346, 0.00011084, 0.0, 0.0, -0.047707, -0.00072346, 0.0, 0.0, 0.1892, 0.0033345, 0.0, 0.0, 0.02924, -0.0010023,
      0.0, 0.0, 0.0012254, 6.3986e-05, 0.0, 0.0, -0.011579, 0.00036284, 0.0, 0.0]
    - [-2.0329e-07, 6.2499e-08, -1.4825e-08, -1.7191e-09, 1.0002e-10, 6.9811e-12, -6.6629e-08, 1.8718e-07, -1.6342e-10,
      -4.55e-10, -2.3284e-12, 5.6287e-14, -8.8741e-08, 2.9475e-08, -1.213e-10, -1.894e-11, -1.0239e-11, 6.1038e-14,
      -1.3564e-08, 2.8639e-09, -4.7284e-12, 5.7904e-12, -6.6963e-13, 0.0, -8.1739e-10, -4.2566e-10, 6.7476e-13,
      1.2489e-12, 0.0, 0.0, 1.407e-10, -1.9039e-11, 6.362e-14, 0.0, 0.0, 0.0, 7.8813e-12, 9.6555e-14, 0.0, 0.0,
      0.0, 0.0, 3.2195e-07, -1.3773e-07, 3.9542e-08, 2.3133e-09, -1.563e-10, -2.8457e-11, 9.7199e-08, -3.2075e-07,
      1.5772e-08, 5.594e-10, -5.7737e-11, -3.4231e-12, 9.0823e-08, -3.5823e-08, 1.4886e-09, 1.2441e-10, -7.3388e-12,
      0.0, 1.0583e-08, -4.5373e-10, -6.2258e-11, -2.0843e-11, 0.0, 0.0, -1.6488e-10, -9.1933e-11, -1.1063e-11, 0.0,
      0.0, 0.0, 1.102e-10, 6.4551e-11, 0.0, 0.0, 0.0, 0.0, 1.7567e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1037e-07, 6.5393e-08,
      -1.3065e-08, -1.4695e-09, 1.7749e-10, 6.5228e-14, -7.4789e-08, 1.8607e-07, -4.7917e-10, -3.7535e-10, -3.624e-11,
      0.0, -8.4261e-08, 3.0754e-08, 5.3918e-10, 1.0449e-10, 0.0, 0.0, -1.5437e-08, 1.7577e-09, 1.4252e-10, 0.0,
      0.0, 0.0, -6.4533e-10, -7.499e-10, 0.0, 0.0, 0.0, 0.0, 1.7478e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.017e-07, -7.2489e-08,
      8.653e-09, 5.4376e-10, 4.2785e-11, 7.6471e-08, -6.5612e-08, -3.8416e-09, -4.1875e-10, 0.0, 1.1236e-08, 1.7911e-08,
      -9.0628e-10, 0.0, 0.0, -4.6765e-09, 5.647e-09, 0.0, 0.0, 0.0, -1.3281e-09, 0.0, 0.0, 0.0, 0.0, 1.3669e-08,
      6.0018e-09, 4.3704e-09, 6.4044e-10, -1.4223e-08, -2.7487e-08, -5.863e-10, 0.0, 1.9168e-08, -9.0142e-10, 0.0,
      0.0, -1.8703e-09, 0.0, 0.0, 0.0, -4.791e-11, 3.8491e-09, 4.07e-10, -5.7277e-09, -5.9293e-10, 0.0, 5.3955e-09,
      0.0, 0.0, -8.3523e-10, 5.4739e-09, -8.1939e-09, -1.472e-09, 6.7305e-09, -2.9807e-10, 5.3166e-09, -1.6968e-08,
      2.4106e-08, 9.3048e-11, -1.825e-08, 1.9585e-09, -7.1273e-09, 1.7148e-08, -2.37e-08, 2.3398e-09, 2.0799e-08,
      -2.5024e-09, -4.9895e-09, 5.0293e-09, -5.8118e-09, 1.6255e-09, -1.5795e-09, -4.703e-11, 3.0958e-08, -1.8746e-08,
      9.9824e-09, -1.9298e-10, -6.5141e-09, 4.6695e-10, 2.0597e-08, -1.8242e-08, 2.7847e-08, -9.4109e-10, -1.0758e-08,
      3.6277e-10, 7.3292e-09, -5.783e-09, 5.0374e-09, -6.6391e-09, -4.3425e-09, 5.2563e-10, 2.9099e-09, -1.6771e-09,
      2.1267e-09, -1.1314e-09, 3.3404e-09, -4.144e-11, -8.0387e-09, 2.7767e-09, -2.365e-09, -1.5292e-09, -2.3292e-10,
      -1.2655e-10, -9.4422e-09, 8.3332e-10, -2.3175e-10, 4.7369e-10, -1.1621e-09, 1.3555e-10, 1.0442e-08, 5.2814e-10,
      -1.9527e-09, 3.0574e-09, 2.8235e-10, 6.6697e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.88101, -0.079137, -0.0030195,
      0.011815, 0.00070043, 0.7501, -0.43683, -0.042239, 0.0001972, -0.81154, 0.011179, -0.00048601, -0.033607,
      0.00039447, -0.00050107, -0.07128, 0.00046969, 0.0, 0.0, 0.12063, -0.00053406, 0.0, 0.0, -0.30525, 0.00051581,
      0.0, 0.0, -0.022831, -0.0011583, 0.0, 0.0, -0.014138, 7.4023e-05, 0.0, 0.0, 0.013048, 0.00045618, 0.0, 0.0]
    - [-2.403e-07, 7.3281e-08, 1.6495e-09, 1.0487e-09, 8.8251e-11, -2.379e-11, -5.8063e-08, -5.3622e-09, -4.4614e-10,
      4.4266e-10, 3.3744e-11, 1.4762e-12, 9.9834e-09, 7.1296e-09, -7.8676e-10, -8.0125e-11, -8.2199e-13, -9.0999e-14,
      1.1621e-09, 3.8974e-09, 1.7145e-10, 2.8811e-12, -3.6592e-14, 0.0, -9.3437e-10, 7.4714e-11, 1.1034e-11, -7.5321e-13,
      0.0, 0.0, -6.518e-11, -8.1096e-11, 2.0961e-13, 0.0, 0.0, 0.0, 1.2045e-11, 7.6403e-13, 0.0, 0.0, 0.0, 0.0,
      4.8201e-07, -1.6589e-07, -7.232e-09, -1.2802e-09, -4.9751e-11, 1.2222e-11, 1.9457e-07, 4.2809e-08, -6.8536e-09,
      3.0221e-10, 5.5431e-11, 1.7773e-12, -9.1682e-09, 2.0365e-08, -1.4113e-09, -6.8674e-11, 2.7276e-12, 0.0, -6.3889e-09,
      3.4265e-09, -2.624e-11, 7.0564e-12, 0.0, 0.0, -3.5549e-10, 5.1733e-10, 3.057e-12, 0.0, 0.0, 0.0, -5.5802e-11,
      -9.5775e-11, 0.0, 0.0, 0.0, 0.0, 2.6224e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.6945e-07, 7.0713e-08, -3.8927e-10,
      9.3557e-10, 6.4067e-11, 9.4947e-12, -4.4511e-08, 1.1936e-08, -2.2833e-09, -2.1417e-10, 4.4022e-12, 0.0, 4.9381e-09,
      1.1788e-08, 2.8292e-11, 4.8342e-11, 0.0, 0.0, 1.461e-09, 3.5682e-09, -6.8569e-11, 0.0, 0.0, 0.0, -9.0273e-10,
      3.2817e-10, 0.0, 0.0, 0.0, 0.0, -1.598e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8531e-07, -7.3337e-08, -6.1303e-10,
      -3.3757e-10, 1.2996e-12, 8.6174e-08, -1.2645e-08, 7.5343e-10, -2.3262e-11, 0.0, 1.7049e-08, -5.1775e-09, 5.7782e-10,
      0.0, 0.0, 1.3658e-09, -2.3664e-09, 0.0, 0.0, 0.0, 6.3466e-10, 0.0, 0.0, 0.0, 0.0, -2.1268e-08, -2.4797e-09,
      3.9342e-10, -2.2172e-10, 1.0084e-08, 5.9442e-10, 2.4057e-10, 0.0, -6.3687e-09, -2.5774e-09, 0.0, 0.0, 2.5172e-09,
      0.0, 0.0, 0.0, -3.1654e-09, 1.3714e-09, 1.6881e-10, -2.5007e-10, 1.1961e-09, 0.0, -3.0019e-09, 0.0, 0.0, -4.029e-09,
      8.0465e-10, 6.0051e-10, 4.0908e-10, -1.5916e-09, -1.0211e-10, 7.7056e-09, -2.3536e-09, -8.5349e-11, -8.3349e-10,
      2.1892e-09, 2.2018e-10, 3.6914e-09, -1.0922e-09, 1.1451e-09, -6.4721e-10, 3.2952e-09, -4.1167e-10, -1.1576e-08,
      3.9512e-09, -2.2136e-09, 1.5398e-09, -2.7094e-09, 3.5136e-10, 6.0527e-08, 8.6622e-09, -2.9086e-08, -1.4988e-08,
      3.096e-08, -2.979e-09, -1.7645e-08, -7.9395e-09, 2.6652e-08, 1.5698e-08, -6.4641e-08, 5.9702e-09, -4.1155e-08,
      5.4968e-09, -7.4254e-09, -4.3204e-09, 2.1268e-08, -2.102e-09, 2.6576e-08, -2.8881e-09, 7.0131e-10, -6.4644e-10,
      2.8344e-10, -3.5075e-10, -6.7542e-09, -2.7702e-09, 1.7219e-09, -1.5529e-09, 7.3701e-09, -6.812e-10, 3.0163e-09,
      -5.8307e-10, 6.023e-10, -4.163e-10, 1.2707e-09, -8.8463e-11, -8.1112e-09, 3.6995e-09, -2.2279e-09, 1.8454e-09,
      -6.4712e-09, 8.465e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.27033, -0.17361, 0.021316, -0.028413, 0.0011356,
      0.54776, 0.43626, 0.0050768, -0.00064066, -0.071798, 0.0025336, 8.6769e-05, -0.0039952, -0.00017822, -6.3536e-05,
      -0.0075978, -0.00016058, 0.0, 0.0, 0.010421, 0.00071855, 0.0, 0.0, 0.056011, -0.0023395, 0.0, 0.0, -0.032017,
      1.37e-05, 0.0, 0.0, 0.0034279, -8.5234e-05, 0.0, 0.0, 0.0021156, -1.8837e-05, 0.0, 0.0]
    - [3.5453e-08, -2.8071e-08, -4.303e-09, 4.0942e-10, 9.054e-11, 8.7265e-12, 5.5959e-08, 8.5462e-08, -3.8054e-09,
      -4.2118e-10, -4.0273e-11, -6.556e-13, -4.5024e-08, 2.9028e-08, -2.035e-10, -3.6484e-11, -2.7506e-13, -1.4166e-13,
      -4.4989e-09, 5.3475e-09, -5.2387e-11, -1.287e-11, -1.4714e-13, 0.0, -8.8774e-10, 2.2346e-10, -4.9494e-12,
      3.0845e-13, 0.0, 0.0, -2.7211e-11, -1.2039e-11, 3.7465e-13, 0.0, 0.0, 0.0, 4.723e-12, -8.3581e-13, 0.0, 0.0,
      0.0, 0.0, -1.145e-07, 1.2134e-07, 1.2368e-08, 2.2637e-10, -3.8461e-11, -4.1832e-12, -1.4352e-07, -1.2236e-07,
      9.204e-09, 4.4304e-10, -2.9184e-11, -5.4112e-12, 9.1947e-08, -2.9114e-08, 1.6276e-09, 1.1641e-10, -3.025e-12,
      0.0, 8.5605e-09, -5.1589e-09, 3.6117e-11, -1.4148e-11, 0.0, 0.0, 2.4392e-09, -5.0788e-10, -1.7126e-11, 0.0,
      0.0, 0.0, 1.8219e-10, -7.6748e-13, 0.0, 0.0, 0.0, 0.0, 2.7397e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 4.9719e-08, -2.1016e-08,
      -2.8051e-09, 5.4407e-10, 9.5576e-11, 7.7881e-12, 4.917e-08, 8.3718e-08, -2.1673e-09, -4.8006e-10, -1.1072e-11,
      0.0, -4.1856e-08, 2.497e-08, 7.4798e-10, 8.3226e-11, 0.0, 0.0, -1.7952e-09, 3.51e-09, 2.3295e-10, 0.0, 0.0,
      0.0, -5.0258e-10, -3.4063e-10, 0.0, 0.0, 0.0, 0.0, 5.1601e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.9375e-08, 4.4405e-08,
      1.5956e-09, 7.7384e-11, 6.7945e-11, -5.0685e-08, -2.2645e-08, -2.8894e-09, -2.7228e-10, 0.0, 2.8328e-08, 7.1164e-09,
      -8.2085e-10, 0.0, 0.0, -2.6606e-09, 2.2221e-09, 0.0, 0.0, 0.0, -8.4922e-11, 0.0, 0.0, 0.0, 0.0, 1.3527e-08,
      4.374e-09, 3.1507e-09, 1.8709e-10, -3.76e-09, -1.0023e-08, -4.7008e-10, 0.0, -2.3167e-09, -1.3079e-09, 0.0,
      0.0, 2.0875e-09, 0.0, 0.0, 0.0, 6.2274e-10, -4.3908e-10, 8.0641e-10, 1.0524e-09, -2.295e-10, 0.0, -3.4778e-09,
      0.0, 0.0, -9.7805e-10, -5.3817e-10, 1.6648e-09, -6.6433e-10, -1.5806e-09, 3.367e-10, 6.3732e-09, 3.3993e-09,
      -6.9476e-09, 7.7493e-10, 2.2731e-09, -4.844e-10, -7.8304e-09, -6.4163e-09, 9.1056e-09, -8.1352e-10, 5.7881e-09,
      4.8508e-11, -1.4568e-08, 1.1662e-09, 3.4918e-09, 1.801e-09, -6.5465e-09, 7.0921e-10, 1.6886e-07, 1.1442e-08,
      -6.3574e-08, -2.3293e-08, 3.524e-08, -6.8902e-09, 4.9302e-08, -3.9768e-09, 5.3607e-09, 1.6402e-08, -6.2401e-08,
      4.7872e-09, -3.7268e-08, 3.6867e-09, -2.0412e-09, -6.2149e-09, 2.1833e-08, -2.4743e-09, 1.4362e-08, -1.5202e-09,
      -4.0556e-11, -9.8496e-10, 2.7064e-09, -2.1457e-10, -2.2318e-08, 2.0826e-09, 1.252e-10, -6.9998e-10, 7.2591e-09,
      -5.3111e-10, -5.5121e-09, -1.8612e-10, 1.1097e-09, 3.4138e-11, -7.4253e-11, 4.4825e-11, 1.2983e-08, -8.8968e-10,
      -3.6764e-10, 1.6629e-09, -6.9216e-09, 8.4468e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.80075, 0.090812, 0.072355,
      0.034725, 0.00057638, 1.1414, -0.094464, -0.046787, 0.00019354, -0.57171, 0.010984, -0.00047728, -0.024594,
      0.00018691, -0.00034994, -0.048991, 0.00023393, 0.0, 0.0, 0.071524, 6.8987e-05, 0.0, 0.0, 0.041313, 0.00038644,
      0.0, 0.0, -0.075369, -0.0014989, 0.0, 0.0, -0.0056714, -1.9956e-05, 0.0, 0.0, 0.012659, 0.00047515, 0.0, 0.0]
    - [-3.9616e-07, 8.91e-08, 3.1238e-09, 2.2472e-10, -9.7938e-12, 1.1886e-12, -1.8261e-08, -3.8817e-08, 3.2926e-10,
      2.7545e-11, -3.5275e-12, -1.0962e-13, 1.6154e-08, -3.3397e-09, 8.4862e-11, -7.9387e-12, -1.8037e-12, 3.3427e-14,
      -2.3212e-10, -3.8971e-10, 2.5449e-11, 3.1496e-12, 2.8933e-14, 0.0, -1.4648e-11, -1.1478e-11, 6.5096e-13, -9.9964e-14,
      0.0, 0.0, 1.9199e-12, -6.7155e-12, -3.5051e-14, 0.0, 0.0, 0.0, 1.6339e-13, 1.9627e-13, 0.0, 0.0, 0.0, 0.0,
      6.9948e-07, -1.678e-07, -5.2433e-09, -4.5032e-10, -3.1762e-11, -3.6885e-12, 3.3925e-08, 5.9774e-08, -3.6012e-11,
      4.9935e-11, 7.8468e-12, 2.1489e-13, -3.1955e-08, 2.235e-09, -1.273e-10, -5.5008e-12, -1.3869e-13, 0.0, -1.2657e-09,
      2.3244e-10, -1.2233e-11, 1.2776e-12, 0.0, 0.0, -4.704e-10, 3.2123e-11, 1.1733e-12, 0.0, 0.0, 0.0, -3.9707e-11,
      -7.921e-12, 0.0, 0.0, 0.0, 0.0, 1.1708e-13, 0.0, 0.0, 0.0, 0.0, 0.0, -3.7838e-07, 8.9519e-08, 2.9507e-09,
      2.1953e-10, -2.848e-12, -3.4897e-13, -2.3541e-08, -3.8472e-08, 1.907e-10, 3.6131e-11, 9.2932e-13, 0.0, 1.5671e-08,
      -3.1346e-09, -7.1701e-11, -1.0293e-11, 0.0, 0.0, -3.5012e-10, -1.2736e-10, -2.882e-11, 0.0, 0.0, 0.0, -4.7592e-11,
      9.9206e-11, 0.0, 0.0, 0.0, 0.0, -1.163e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.3471e-08, -1.806e-08, -1.2012e-09,
      -9.3012e-11, 1.8947e-11, 1.6926e-08, 6.2886e-09, 1.3526e-10, 9.3572e-12, 0.0, -5.5781e-09, -1.1579e-09, 1.1045e-10,
      0.0, 0.0, 2.8143e-10, -5.0139e-10, 0.0, 0.0, 0.0, 7.2024e-11, 0.0, 0.0, 0.0, 0.0, 4.1672e-08, -7.6058e-09,
      -4.946e-10, -7.1354e-11, -1.9856e-09, 4.5035e-09, 4.3363e-11, 0.0, -9.885e-10, -1.9447e-11, 0.0, 0.0, -4.8256e-11,
      0.0, 0.0, 0.0, 3.9246e-09, -7.6704e-10, -1.8302e-11, -7.9548e-10, 3.5205e-10, 0.0, 2.7342e-10, 0.0, 0.0, 6.0544e-09,
      -1.024e-09, -7.2059e-10, 3.1112e-10, -7.1397e-11, -2.751e-11, -1.033e-08, 1.4371e-09, 1.5243e-09, -2.3453e-10,
      2.7547e-10, -3.4913e-11, -4.0683e-09, 8.6439e-10, 1.4012e-11, -5.1101e-10, -8.5449e-10, 1.0753e-10, 5.487e-09,
      -7.5589e-10, -3.9447e-10, -1.1191e-10, 2.1323e-10, 8.7148e-13, 1.5605e-07, -1.5346e-08, -2.1321e-08, 7.9915e-09,
      -4.998e-09, 5.2578e-10, -4.5966e-08, 4.3552e-09, 7.7024e-10, -2.9729e-09, 1.2821e-08, -1.3029e-09, 3.657e-09,
      -1.9289e-09, 4.5495e-09, 4.0494e-10, -3.2966e-09, 4.669e-10, -1.0021e-08, 1.2469e-09, -4.5376e-10, 3.9829e-10,
      -6.7337e-10, 1.9101e-11, -8.3292e-10, 2.7877e-10, 1.0915e-09, 2.3365e-10, -1.5001e-09, 1.2875e-10, 6.7775e-09,
      -8.1174e-10, 6.5391e-10, -1.5543e-10, -1.4186e-11, -1.0866e-11, -4.0644e-10, 2.652e-10, -1.6353e-09, -3.6788e-10,
      1.3848e-09, -1.1568e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.018516, -0.0038835, -0.0051381, -0.0066701, -0.00017421,
      0.014801, 0.012484, 0.0083547, -3.5292e-05, 0.010756, -0.0013003, 7.6625e-05, 0.0012828, -2.301e-05, 3.8096e-05,
      0.0039953, -2.3711e-05, 0.0, 0.0, -0.011799, -3.442e-05, 0.0, 0.0, 0.086027, 0.00036904, 0.0, 0.0, -0.0050144,
      0.00010104, 0.0, 0.0, -0.0014227, -6.6094e-07, 0.0, 0.0, 0.00032404, -4.7442e-05, 0.0, 0.0]
    - [-1.7177e-06, 1.8447e-07, -5.167e-09, -1.0042e-09, 8.397e-12, 3.0682e-12, 9.8877e-08, 1.6002e-08, -3.3942e-10,
      -4.1726e-11, 1.5962e-11, 4.2635e-14, -5.1005e-09, -7.1945e-10, 4.7315e-12, 1.8332e-11, 1.8764e-12, -2.4577e-14,
      2.4114e-09, -3.1549e-11, -3.2567e-11, -9.5227e-13, -2.3563e-14, 0.0, 2.839e-10, 1.1007e-11, -8.0402e-13, 7.3925e-14,
      0.0, 0.0, -1.271e-11, 1.5717e-11, -1.4072e-14, 0.0, 0.0, 0.0, -2.0467e-12, 1.4752e-13, 0.0, 0.0, 0.0, 0.0,
      2.9503e-06, -3.0122e-07, 6.6139e-09, 1.3143e-09, 5.886e-12, -3.5386e-12, -1.5918e-07, -1.858e-08, 3.0458e-10,
      -7.2928e-11, -8.7532e-12, 2.5269e-13, 2.6902e-08, -6.1518e-10, 3.0316e-11, -1.3772e-11, -1.78e-13, 0.0, 8.997e-10,
      -5.87e-10, 4.1721e-12, 9.9416e-13, 0.0, 0.0, 4.7612e-10, -5.5478e-11, 6.5795e-13, 0.0, 0.0, 0.0, 3.4518e-11,
      8.315e-12, 0.0, 0.0, 0.0, 0.0, -1.7906e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.975e-06, 2.0379e-07, -4.9724e-09,
      -9.7482e-10, 7.8043e-12, 1.2264e-13, 1.1565e-07, 1.5471e-08, -2.8063e-10, 3.0015e-11, 7.6631e-12, 0.0, -5.9817e-09,
      -4.5207e-10, 2.0578e-12, -1.4335e-13, 0.0, 0.0, 2.916e-09, 1.7611e-11, 8.6877e-12, 0.0, 0.0, 0.0, 2.8254e-10,
      -4.7453e-11, 0.0, 0.0, 0.0, 0.0, -1.8042e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 9.0289e-07, -8.1205e-08, 1.7131e-09,
      2.8184e-10, -3.1422e-11, -5.0667e-08, -8.9949e-10, 7.7899e-11, -1.3659e-11, 0.0, 5.5059e-09, 8.1529e-10, -1.0637e-10,
      0.0, 0.0, -5.0225e-11, 2.3126e-10, 0.0, 0.0, 0.0, 4.8657e-11, 0.0, 0.0, 0.0, 0.0, -1.0345e-07, -1.8032e-09,
      5.802e-10, 2.1146e-10, 1.1386e-08, -2.1329e-09, -5.2751e-12, 0.0, -1.8322e-09, 8.9789e-10, 0.0, 0.0, 3.1387e-10,
      0.0, 0.0, 0.0, -1.6395e-08, 1.7588e-09, -5.1052e-12, 4.1476e-09, -5.3849e-10, 0.0, -1.4519e-09, 0.0, 0.0,
      -2.224e-08, 7.9302e-10, 5.4332e-09, -4.1805e-10, -1.5439e-09, 1.8664e-10, 4.6732e-08, -1.4593e-09, -1.4751e-08,
      9.3609e-10, 4.8549e-09, -4.7603e-10, -3.4634e-09, -2.8958e-09, 1.2304e-08, -3.4366e-10, -6.4451e-09, 6.2531e-10,
      -2.078e-08, 1.6306e-09, 2.9299e-09, -4.7165e-10, 1.1454e-09, -2.3321e-10, -3.2602e-07, 4.3666e-08, 2.7474e-08,
      -5.1307e-09, 2.6701e-09, 4.0702e-10, -2.3505e-08, 5.7315e-09, -3.8611e-09, 2.2368e-09, -4.396e-09, 4.3204e-10,
      4.291e-08, -2.1004e-09, -1.8389e-08, 2.7806e-09, 2.4538e-09, -3.0672e-10, 3.1687e-08, -3.3454e-09, 6.1665e-10,
      -5.752e-10, -1.2416e-10, 8.2893e-11, 6.8241e-09, -4.7486e-09, -1.2476e-09, -5.656e-10, 1.4769e-09, -5.4212e-11,
      6.488e-09, -1.1914e-09, 1.422e-09, -2.3078e-10, 8.4517e-11, -2.2703e-11, -3.2366e-08, 6.1189e-09, 1.8421e-09,
      5.1914e-10, -1.2551e-09, 2.7415e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.11484, 0.010047, -0.0026329, 0.0051937,
      -6.5061e-05, -0.17668, -0.040894, -0.0012483, 6.3723e-05, 0.039178, -0.00091266, 1.4728e-05, 0.004783, -5.1796e-06,
      9.0872e-05, 0.0084313, -3.3415e-05, 0.0, 0.0, -0.0088595, 1.9895e-05, 0.0, 0.0, -0.14652, -0.00028108, 0.0,
      0.0, 0.04693, 7.4497e-05, 0.0, 0.0, 0.0090283, 7.106e-07, 0.0, 0.0, -0.012746, -5.267e-06, 0.0, 0.0]
    - [-4.2692e-07, 4.9038e-08, 4.036e-09, 1.2721e-10, -3.723e-11, 2.5366e-12, 2.3151e-08, -4.6757e-08, 1.5631e-09,
      8.5534e-11, 6.2344e-12, -1.7808e-13, 2.1284e-08, -1.0365e-08, 2.3767e-10, -1.3511e-11, -2.9741e-12, 1.2896e-13,
      2.3715e-09, -1.283e-09, 2.7143e-11, 5.4689e-12, -1.6055e-13, 0.0, 1.6653e-10, 6.7468e-11, -3.6094e-13, -1.0463e-13,
      0.0, 0.0, -3.5832e-11, 1.0349e-12, -6.1959e-14, 0.0, 0.0, 0.0, -3.4062e-12, 6.0053e-13, 0.0, 0.0, 0.0, 0.0,
      6.634e-07, -8.5974e-08, -8.5039e-09, -3.9434e-10, 2.1572e-11, -7.2914e-12, -1.8007e-08, 5.6486e-08, -1.9586e-09,
      -2.1919e-10, 2.1843e-11, 8.5819e-13, -2.7593e-08, 5.1069e-09, -1.7383e-10, -3.3307e-11, 9.1108e-13, 0.0, -1.7025e-09,
      -2.0403e-10, -8.6768e-12, 4.8464e-12, 0.0, 0.0, -3.7128e-10, -4.6514e-11, 3.3732e-13, 0.0, 0.0, 0.0, -5.4902e-11,
      -1.5397e-11, 0.0, 0.0, 0.0, 0.0, -3.0424e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -4.8247e-07, 5.3237e-08, 4.2147e-09,
      1.0315e-10, -1.5882e-11, -4.2989e-12, 2.6579e-08, -5.0468e-08, 1.0826e-09, 8.3882e-11, -4.8585e-12, 0.0, 2.2006e-08,
      -1.0374e-08, 9.738e-12, -2.2045e-11, 0.0, 0.0, 2.3193e-09, -9.5825e-10, -4.1908e-11, 0.0, 0.0, 0.0, 1.3348e-10,
      2.6068e-10, 0.0, 0.0, 0.0, 0.0, -5.4358e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0841e-07, -3.7372e-08, -2.1006e-09,
      -1.1324e-10, -4.5824e-12, -1.3911e-08, 1.3805e-08, 4.3147e-10, 1.3115e-10, 0.0, -8.9717e-09, -2.8563e-09,
      1.6062e-10, 0.0, 0.0, 9.6302e-10, -8.8309e-10, 0.0, 0.0, 0.0, 1.2372e-10, 0.0, 0.0, 0.0, 0.0, -3.2934e-08,
      -1.0005e-09, -4.0828e-10, -7.9667e-11, 2.7675e-10, 6.6081e-09, -1.082e-10, 0.0, -2.1204e-10, 1.5138e-10, 0.0,
      0.0, -1.7286e-10, 0.0, 0.0, 0.0, -5.9921e-09, 8.7029e-10, 1.1136e-10, 8.854e-10, 2.1164e-10, 0.0, 6.8898e-10,
      0.0, 0.0, -1.1029e-08, 9.3737e-10, 1.7838e-09, 2.5141e-10, -1.0675e-10, -1.1145e-10, 3.1207e-08, -3.3666e-09,
      -6.3283e-09, 4.5935e-10, 1.1846e-09, -2.8348e-11, -2.3638e-08, 3.3704e-09, 7.6123e-09, -1.7392e-09, -3.8573e-09,
      4.1838e-10, -3.0436e-08, 2.7833e-09, 3.7602e-09, -4.9503e-10, 1.4028e-09, -2.5895e-10, 4.9123e-07, -5.4811e-08,
      -5.5448e-08, 1.7638e-08, -1.2716e-08, 6.1879e-10, -1.5258e-07, 1.9875e-08, -4.7129e-09, -4.9937e-09, 2.9556e-08,
      -2.1431e-09, 1.9269e-08, -8.2987e-10, -1.0745e-09, 1.0013e-09, -6.7769e-09, 9.1542e-10, -3.1768e-09, -6.7334e-10,
      2.0179e-09, 4.1547e-10, -2.034e-09, 1.6631e-10, 1.8973e-08, -2.9415e-09, 8.0384e-10, 3.2087e-10, -2.796e-09,
      3.0573e-10, 2.5188e-09, -6.9971e-11, -2.112e-10, -4.78e-11, 7.676e-11, -2.3427e-11, -1.2787e-08, 2.1285e-09,
      -5.5628e-10, -6.8557e-10, 2.7056e-09, -3.7587e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.10183, 0.0060646, -0.0074182,
      -0.0078864, -0.00057717, -0.11387, -0.018691, 0.016486, -1.3268e-05, 0.10869, -0.0045471, 0.00026108, 0.0057424,
      -6.2938e-05, 0.00011415, 0.014212, -8.5701e-05, 0.0, 0.0, -0.032561, -0.00013782, 0.0, 0.0, 0.19084, 0.0013791,
      0.0, 0.0, -0.015435, 0.00025459, 0.0, 0.0, 0.0029862, -4.9312e-06, 0.0, 0.0, -0.0019043, -0.00012272, 0.0,
      0.0]
    - [-6.1734e-07, 8.3332e-08, -1.197e-09, -2.1513e-10, 2.6841e-11, 8.7549e-13, -1.0528e-08, 1.2941e-08, -6.3053e-10,
      -1.5021e-10, -9.7453e-13, -9.1037e-13, -1.0635e-09, 3.1869e-09, 1.1275e-10, 8.018e-12, 1.6325e-13, 1.736e-14,
      1.5728e-09, 3.4443e-10, -2.6943e-11, 8.0737e-13, -5.3536e-14, 0.0, 2.8278e-10, 1.1198e-10, -1.9957e-12, 3.3853e-14,
      0.0, 0.0, -4.275e-11, 1.6849e-13, 9.0821e-14, 0.0, 0.0, 0.0, -1.1288e-12, -7.0436e-14, 0.0, 0.0, 0.0, 0.0,
      1.1505e-06, -1.3883e-07, 1.8047e-09, 3.4237e-10, -1.4856e-11, -8.0855e-12, 3.031e-08, -1.4678e-08, 1.5261e-09,
      8.471e-11, 7.5257e-12, -1.1971e-12, 1.3955e-08, -4.7304e-09, 1.9382e-10, -3.6758e-12, -5.5327e-13, 0.0, 2.6113e-09,
      -5.9306e-10, -3.7524e-12, -1.1796e-12, 0.0, 0.0, 4.4859e-10, -2.7054e-11, -2.4693e-12, 0.0, 0.0, 0.0, 5.1884e-11,
      -7.6845e-12, 0.0, 0.0, 0.0, 0.0, 1.0541e-14, 0.0, 0.0, 0.0, 0.0, 0.0, -7.6989e-07, 1.0366e-07, -9.8803e-10,
      -2.2841e-10, 2.9389e-11, -5.8424e-15, -1.3364e-08, 1.0498e-08, -2.8806e-10, -8.8737e-11, 6.8173e-12, 0.0,
      2.268e-09, 1.7306e-09, 1.4546e-10, -2.0906e-12, 0.0, 0.0, 2.6323e-09, 2.4532e-10, 3.4746e-11, 0.0, 0.0, 0.0,
      3.2097e-10, 1.3935e-11, 0.0, 0.0, 0.0, 0.0, -3.4467e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.5429e-07, -4.2474e-08,
      3.5577e-10, 1.3241e-10, 4.4311e-12, 2.7187e-08, -1.0787e-08, -4.9562e-10, -4.979e-11, 0.0, 7.5203e-09, 6.0908e-10,
      -6.108e-11, 0.0, 0.0, 1.2174e-10, 2.548e-10, 0.0, 0.0, 0.0, 3.2552e-11, 0.0, 0.0, 0.0, 0.0, -1.0305e-07, 8.9971e-09,
      7.221e-10, 1.0093e-10, -3.6244e-09, -2.2415e-09, -1.0553e-10, 0.0, 2.8498e-09, -6.3227e-10, 0.0, 0.0, 8.1632e-10,
      0.0, 0.0, 0.0, -8.3887e-09, 2.2105e-09, 1.5079e-10, -1.5148e-09, 2.3439e-10, 0.0, 4.9141e-10, 0.0, 0.0, -3.4386e-09,
      1.1657e-09, -1.9485e-09, -2.7642e-11, 7.7863e-10, -9.8444e-11, -1.4418e-08, -2.4035e-10, 5.4719e-09, -4.4235e-10,
      -1.683e-09, 2.4281e-10, 4.7041e-08, -4.9822e-09, -3.8194e-09, 9.3323e-10, 1.7517e-09, -2.1038e-10, 2.5051e-08,
      -1.9886e-09, -3.6732e-09, 2.8684e-10, -5.0658e-10, 6.5694e-11, -1.3645e-07, 3.2718e-08, 7.8338e-09, -1.7292e-08,
      8.236e-09, -1.7144e-09, -5.9478e-07, 6.2628e-08, 2.474e-08, 9.8739e-09, -5.7284e-09, 6.2909e-10, 1.7468e-07,
      -1.8919e-08, -1.3534e-08, -4.3945e-10, 1.2232e-09, -1.8723e-10, 2.8277e-08, -3.2418e-09, 1.0236e-09, -5.827e-10,
      -4.8353e-11, 2.3812e-12, 4.4308e-08, -7.8745e-09, 1.4308e-09, -1.0132e-09, 4.108e-10, 9.0993e-11, 5.5249e-09,
      -1.5604e-09, 2.2658e-09, -2.9564e-10, 1.6399e-10, -3.9697e-11, -4.6988e-08, 8.1501e-09, -3.0818e-09, 1.1238e-09,
      -4.1719e-10, 1.7407e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.11205, 0.018157, 0.0018367, 0.0059789, 0.00014825,
      0.1975, -0.030137, -0.0019334, -7.7273e-05, -0.11846, -0.00016126, 0.00011502, -0.0031886, -8.1365e-06, -3.3017e-05,
      -0.0072567, -3.3315e-05, 0.0, 0.0, 0.013852, 3.4885e-05, 0.0, 0.0, -0.1032, 0.00038705, 0.0, 0.0, 0.015722,
      -0.00019272, 0.0, 0.0, 0.0032701, -2.2302e-05, 0.0, 0.0, -0.0047295, 5.757e-05, 0.0, 0.0]
    - [8.692e-07, -3.6097e-08, 5.1894e-09, 7.8501e-10, 1.9376e-11, -9.077e-12, -8.6704e-08, -7.7082e-08, 9.794e-10,
      1.2906e-10, 5.925e-12, -6.4572e-13, 4.0274e-08, -1.2235e-08, -9.5477e-11, 5.6145e-11, 1.8712e-12, 3.0424e-13,
      1.5186e-09, -2.0606e-09, -9.0414e-11, 3.2369e-12, 1.1929e-13, 0.0, 3.9608e-10, 1.9682e-10, -3.1434e-12, -1.5427e-13,
      0.0, 0.0, -5.96e-11, 1.8786e-11, 2.4775e-14, 0.0, 0.0, 0.0, -2.7498e-12, -1.0576e-12, 0.0, 0.0, 0.0, 0.0,
      -1.7304e-06, 7.8531e-08, -8.2198e-09, -8.4122e-10, -2.2722e-11, -2.1171e-12, 1.8222e-07, 8.1009e-08, -4.4886e-09,
      -5.2025e-11, 3.5554e-11, 1.9956e-12, -6.7522e-08, 9.444e-09, -9.6919e-10, -6.234e-11, 2.1839e-12, 0.0, -1.266e-09,
      2.0833e-09, -3.3374e-11, 8.8483e-12, 0.0, 0.0, -9.9296e-10, 3.2437e-10, 5.7131e-12, 0.0, 0.0, 0.0, -7.6363e-11,
      -1.8912e-11, 0.0, 0.0, 0.0, 0.0, 3.8916e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0312e-06, -3.9752e-08, 3.9573e-09,
      6.363e-10, 5.0991e-12, -9.3163e-13, -1.0345e-07, -7.5029e-08, 7.5945e-10, 1.423e-10, 5.6192e-12, 0.0, 4.3577e-08,
      -1.2579e-08, -2.2e-10, -6.9285e-11, 0.0, 0.0, 8.0012e-10, -1.5792e-09, -2.9111e-11, 0.0, 0.0, 0.0, 3.081e-10,
      1.7459e-10, 0.0, 0.0, 0.0, 0.0, -4.9054e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -6.1613e-07, 2.6434e-08, -1.9127e-09,
      -2.5087e-10, -1.9411e-11, 6.2777e-08, 1.6022e-08, 1.1322e-09, 7.4705e-11, 0.0, -1.3253e-08, -5.3683e-09, 5.8608e-10,
      0.0, 0.0, 2.3019e-09, -1.6857e-09, 0.0, 0.0, 0.0, 1.8577e-10, 0.0, 0.0, 0.0, 0.0, 1.849e-07, -7.1285e-09,
      -1.9653e-09, -1.7596e-10, -2.4017e-08, 1.0504e-08, 2.875e-10, 0.0, 6.5167e-10, -7.4104e-10, 0.0, 0.0, -5.2731e-10,
      0.0, 0.0, 0.0, 2.3019e-08, -1.6588e-09, -4.4526e-10, -7.2726e-09, 1.1367e-09, 0.0, 2.7734e-09, 0.0, 0.0, 3.5122e-08,
      -8.4729e-10, -1.0013e-08, 1.082e-09, 2.9607e-09, -4.9783e-10, -7.0687e-08, -1.0616e-09, 2.6927e-08, -1.8611e-09,
      -9.3135e-09, 1.1368e-09, -1.3146e-08, 1.1921e-08, -2.1897e-08, 1.2939e-09, 9.8464e-09, -1.3441e-09, 8.5802e-08,
      -9.9034e-09, -8.8134e-09, -9.77e-10, 2.3695e-09, 2.2774e-11, -1.1558e-07, 2.113e-08, 6.5337e-10, 5.9326e-09,
      -1.9524e-09, 1.0415e-09, -3.9878e-08, -9.9198e-09, 2.778e-08, 1.9695e-09, -1.6609e-08, 1.2705e-09, 3.0413e-08,
      -2.1751e-09, 4.0893e-09, -3.7439e-10, -1.5314e-09, 3.4392e-10, -3.4283e-08, 1.345e-09, 3.498e-09, 2.3829e-10,
      8.8852e-11, -1.0299e-10, -2.0136e-08, 6.1521e-09, 1.1433e-09, 2.9665e-10, -3.547e-10, 4.2732e-11, -9.0237e-09,
      1.5714e-09, -1.8394e-09, 2.1781e-10, 2.4393e-10, -1.1663e-11, 3.9554e-08, -5.5174e-09, -3.0528e-09, -9.0369e-10,
      1.2464e-09, -1.6948e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.31432, 0.01508, 0.0091393, 0.0078438, -0.00015959,
      -0.53743, 0.03246, 0.027731, -0.00011814, 0.25293, -0.0058861, 0.00032677, 0.0088277, -0.00010582, 0.00011593,
      0.018841, -0.00014371, 0.0, 0.0, -0.031597, -2.9159e-05, 0.0, 0.0, 0.091991, 0.00033938, 0.0, 0.0, 0.015182,
      0.0006294, 0.0, 0.0, -0.011644, -2.5765e-05, 0.0, 0.0, 0.0060531, -0.0001967, 0.0, 0.0]
    - [-9.9704e-07, 2.2192e-07, 1.3826e-08, 5.6599e-10, -3.9482e-11, 1.8848e-12, -1.5804e-07, -1.2183e-07, 1.9507e-09,
      2.2097e-11, 1.5799e-11, -1.4717e-12, 9.1788e-08, -2.5846e-08, 3.132e-10, 1.4618e-11, -2.4074e-12, 3.1053e-13,
      8.0528e-09, -4.1697e-09, -5.7511e-11, 1.3339e-11, 3.9728e-14, 0.0, 1.5993e-09, 5.4517e-10, -4.1428e-12, -3.9092e-13,
      0.0, 0.0, -1.5514e-10, 1.8262e-11, -5.8651e-16, 0.0, 0.0, 0.0, -1.1851e-11, 3.5653e-13, 0.0, 0.0, 0.0, 0.0,
      1.8432e-06, -4.0518e-07, -2.5981e-08, -8.1434e-10, 3.6912e-11, -2.2196e-11, 3.0038e-07, 1.5205e-07, -5.2885e-09,
      -3.8104e-10, 6.6621e-11, 1.2766e-12, -1.4332e-07, 1.5744e-08, -6.1233e-10, -1.2074e-10, 2.0099e-12, 0.0, 9.5018e-11,
      1.6619e-09, -2.0395e-11, 1.2213e-11, 0.0, 0.0, -1.285e-09, 1.6209e-10, 5.145e-12, 0.0, 0.0, 0.0, -2.9591e-11,
      -5.6551e-11, 0.0, 0.0, 0.0, 0.0, -5.5362e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2075e-06, 2.6337e-07, 1.3466e-08,
      3.1836e-10, -5.4395e-11, -9.165e-12, -1.8735e-07, -1.2715e-07, 2.7417e-09, 2.5648e-10, 6.6548e-12, 0.0, 1.0617e-07,
      -3.2293e-08, -8.0218e-11, -9.8149e-11, 0.0, 0.0, 8.9506e-09, -3.8499e-09, -8.2164e-11, 0.0, 0.0, 0.0, 1.5487e-09,
      6.918e-10, 0.0, 0.0, 0.0, 0.0, -1.6603e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 6.3634e-07, -1.3688e-07, -6.4695e-09,
      -2.0064e-10, -2.0669e-11, 1.0404e-07, 2.3759e-08, 1.3586e-09, 2.6233e-10, 0.0, -2.9008e-08, -8.0331e-09, 6.8587e-10,
      0.0, 0.0, 3.666e-09, -2.2638e-09, 0.0, 0.0, 0.0, 9.8458e-11, 0.0, 0.0, 0.0, 0.0, -1.8862e-07, 3.5587e-08,
      -2.1936e-09, -2.4876e-10, -1.7876e-08, 1.1493e-08, -3.9979e-11, 0.0, 9.4244e-09, -2.493e-09, 0.0, 0.0, -7.8565e-11,
      0.0, 0.0, 0.0, -2.2945e-08, 1.13e-08, -2.4592e-11, -7.1072e-09, -2.8622e-11, 0.0, 8.688e-09, 0.0, 0.0, -3.5185e-08,
      1.4018e-08, -9.3972e-09, 5.7696e-10, 8.244e-09, -1.5765e-09, 7.3704e-08, -3.614e-08, 2.6775e-08, -6.3275e-10,
      -2.2213e-08, 3.4831e-09, -6.5227e-09, 2.5342e-08, -2.5625e-08, 6.5893e-10, 1.7106e-08, -2.6009e-09, -6.2198e-08,
      1.2753e-08, -3.8372e-09, -5.9963e-10, 8.0802e-09, -1.0458e-09, 2.0909e-08, 6.6521e-09, -1.5988e-08, -1.2945e-08,
      -1.244e-09, -2.5008e-09, 7.7854e-08, -1.693e-08, 1.2296e-08, -7.6546e-10, -7.0196e-09, 2.5774e-09, -9.0778e-08,
      -2.6898e-09, 1.2863e-08, 2.9092e-09, -7.7304e-09, 1.3824e-09, 3.2578e-08, -2.9376e-09, 4.1853e-10, 1.0445e-09,
      -6.0965e-09, 5.5664e-10, 3.9479e-08, -1.3991e-08, 3.7135e-09, 2.1713e-09, -8.5223e-10, 7.4972e-10, 2.1736e-08,
      -2.4446e-09, 1.7845e-09, -5.2769e-10, 1.3714e-10, -1.0048e-10, -5.6211e-08, 1.4623e-08, -7.1835e-09, -2.1884e-09,
      6.0574e-09, -1.2408e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.20379, 0.091764, 0.0049276, 0.00056408, -0.00054034,
      -0.1292, -0.022179, 0.049878, -0.00042287, 0.24451, -0.014019, 0.0010574, 0.013603, -0.00024847, 0.00024875,
      0.030303, -0.00036725, 0.0, 0.0, -0.05907, -0.00018079, 0.0, 0.0, 0.21772, 0.003809, 0.0, 0.0, -0.013977,
      0.00066615, 0.0, 0.0, 0.024054, -0.00012311, 0.0, 0.0, -0.016654, -0.00027758, 0.0, 0.0]
    - [-7.6847e-07, 1.8367e-08, -5.6129e-09, -7.0698e-10, 1.9064e-11, -5.0838e-12, 8.8016e-08, 5.2623e-08, -4.4959e-10,
      -6.3829e-11, 1.0431e-11, 7.7151e-13, -2.527e-08, 6.6127e-09, -2.933e-11, 2.4727e-11, 8.3484e-13, -3.0044e-14,
      -2.3662e-09, 6.4412e-10, 1.3189e-11, 2.3798e-12, 3.8862e-14, 0.0, -4.7034e-10, -1.6459e-10, 1.4225e-12, 5.001e-14,
      0.0, 0.0, -1.4614e-11, -6.3524e-12, 3.3917e-15, 0.0, 0.0, 0.0, 2.6882e-12, 3.1214e-13, 0.0, 0.0, 0.0, 0.0,
      1.315e-06, -2.8798e-08, 9.7307e-09, 1.0482e-09, -1.241e-11, 3.3529e-12, -1.4474e-07, -8.0716e-08, 1.7044e-09,
      2.3771e-10, -2.0112e-11, 2.0819e-13, 4.5946e-08, -4.1295e-09, -2.3864e-10, 4.0993e-12, -2.0921e-12, 0.0, 1.5595e-09,
      1.2566e-09, -2.5372e-11, -1.9593e-12, 0.0, 0.0, 4.898e-12, 1.731e-10, 1.6777e-12, 0.0, 0.0, 0.0, -2.0905e-11,
      1.8391e-12, 0.0, 0.0, 0.0, 0.0, 6.7248e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -9.9397e-07, 2.9045e-08, -5.4395e-09,
      -6.4489e-10, 3.1181e-11, 9.3135e-13, 1.1409e-07, 5.213e-08, -1.0378e-09, -7.284e-11, 1.0515e-11, 0.0, -2.7179e-08,
      8.5622e-09, -9.1239e-11, 2.2741e-11, 0.0, 0.0, -2.6931e-09, 9.4503e-10, -8.9137e-12, 0.0, 0.0, 0.0, -5.3909e-10,
      -1.3463e-10, 0.0, 0.0, 0.0, 0.0, -3.0172e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.5916e-07, -1.1147e-08, 2.775e-09,
      3.4337e-10, -1.3984e-13, -3.9296e-08, -2.1693e-08, -7.8054e-11, -1.6464e-10, 0.0, 9.8825e-09, 2.7729e-09,
      -3.3028e-11, 0.0, 0.0, -1.7876e-10, 6.5488e-10, 0.0, 0.0, 0.0, 1.3082e-11, 0.0, 0.0, 0.0, 0.0, -2.1648e-07,
      1.5809e-08, 8.2805e-10, 1.5957e-10, 2.2956e-08, -9.0348e-09, 9.208e-11, 0.0, 1.9137e-09, -3.5385e-10, 0.0,
      0.0, 1.3777e-10, 0.0, 0.0, 0.0, -2.5332e-08, 3.3201e-09, -7.2325e-12, 5.9176e-09, -5.6877e-10, 0.0, -8.1305e-10,
      0.0, 0.0, -3.9121e-08, 3.7368e-09, 7.3817e-09, -8.7539e-10, -8.5061e-10, 1.0625e-10, 7.5493e-08, -6.7071e-09,
      -1.7345e-08, 1.2985e-09, 3.7751e-09, -2.3854e-10, 2.5305e-08, -4.4814e-09, 8.1961e-09, -5.2376e-10, -7.1988e-09,
      7.2335e-10, -1.0205e-07, 1.2129e-08, 8.7868e-09, -4.2362e-10, 3.0568e-09, -6.3074e-10, 1.0385e-07, -3.124e-08,
      1.3813e-08, 1.0386e-08, -7.3623e-09, 3.1078e-09, 6.1903e-08, -6.8156e-09, -1.402e-09, -9.3762e-11, -3.4565e-09,
      -3.3318e-10, -1.4634e-08, 6.6952e-09, -1.4358e-08, -5.7705e-10, 7.1967e-10, 1.5675e-10, 3.413e-08, -2.7545e-09,
      -1.0211e-09, -8.2254e-10, 1.1825e-09, -9.0324e-11, 1.4365e-08, -4.1741e-09, -4.0605e-09, -7.721e-10, 7.7101e-10,
      -1.5804e-10, 8.6761e-09, -6.6284e-10, 1.1615e-10, -9.6569e-11, -2.0866e-10, 3.2625e-11, -3.8177e-08, 4.3588e-09,
      5.153e-09, 1.3297e-09, -1.1337e-09, 1.5855e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.014458, -0.040851, -0.016402,
      -0.0055403, 0.00037681, -0.11752, -0.063611, -0.00039598, -0.00011739, -0.1288, 0.0012491, 1.3882e-05, -0.0026467,
      3.4891e-05, -2.7052e-05, -0.0074376, -2.4187e-06, 0.0, 0.0, 0.017794, 0.00013342, 0.0, 0.0, -0.18504, -0.0017656,
      0.0, 0.0, 0.025931, 5.2592e-05, 0.0, 0.0, 0.010803, 2.0076e-05, 0.0, 0.0, -0.010524, 4.9151e-05, 0.0, 0.0]
    - [2.4043e-07, -5.5631e-08, -6.5333e-09, -8.6665e-10, 4.418e-11, 5.3346e-12, 6.1362e-08, 1.8503e-08, 5.1698e-10,
      1.2185e-10, 1.6731e-11, 1.1519e-13, -4.594e-09, -7.9214e-09, -1.9353e-10, 7.4733e-11, 8.0024e-12, -6.481e-14,
      6.5681e-10, -2.2852e-09, -1.2785e-10, -9.3987e-12, 3.897e-13, 0.0, 6.5463e-10, 1.8435e-11, -2.8821e-12, -1.3382e-14,
      0.0, 0.0, 3.4977e-11, 4.9544e-11, -1.1751e-13, 0.0, 0.0, 0.0, -4.3948e-12, -1.4849e-12, 0.0, 0.0, 0.0, 0.0,
      -4.2048e-07, 9.6412e-08, 1.0181e-08, 1.3579e-09, -4.6018e-11, 5.0825e-12, -1.3675e-07, -3.9668e-08, -4.3886e-09,
      -3.3869e-10, -1.1212e-11, 3.1673e-12, -2.6544e-09, 8.6064e-09, -4.4409e-10, -2.1642e-11, 1.5227e-12, 0.0,
      -7.3281e-10, 1.853e-09, 3.3321e-11, 4.1016e-12, 0.0, 0.0, -6.3041e-10, 1.9881e-10, 8.5875e-12, 0.0, 0.0, 0.0,
      -4.1911e-11, 3.429e-11, 0.0, 0.0, 0.0, 0.0, -7.0433e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0396e-07, -7.2534e-08,
      -7.8566e-09, -9.6232e-10, 2.3925e-11, -5.2489e-12, 7.9098e-08, 2.4401e-08, 9.246e-10, 1.8821e-10, 1.5108e-12,
      0.0, -8.0036e-09, -7.0579e-09, -3.1065e-10, -3.4439e-11, 0.0, 0.0, -1.0308e-09, -2.0187e-09, -6.1508e-12,
      0.0, 0.0, 0.0, 5.7429e-10, -2.01e-10, 0.0, 0.0, 0.0, 0.0, 8.6959e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3191e-07,
      3.0404e-08, 2.3615e-09, -5.073e-12, -7.1515e-11, -5.203e-08, 2.3977e-09, 1.3116e-09, 1.0768e-10, 0.0, -6.3031e-09,
      -1.3664e-09, 1.0168e-10, 0.0, 0.0, 1.0073e-09, -2.9929e-11, 0.0, 0.0, 0.0, -1.7542e-10, 0.0, 0.0, 0.0, 0.0,
      2.7363e-08, -3.481e-09, -6.2503e-10, 2.2298e-10, 4.5168e-09, -9.0237e-10, 1.627e-10, 0.0, 7.4097e-10, 7.9841e-10,
      0.0, 0.0, -1.7702e-09, 0.0, 0.0, 0.0, 9.8364e-11, -1.8663e-10, -4.952e-10, 1.4276e-09, -2.3788e-10, 0.0, 1.6049e-09,
      0.0, 0.0, -7.3953e-09, 2.4114e-09, -4.0754e-10, -1.8172e-10, 2.1977e-09, -2.787e-10, 3.4123e-08, -1.1166e-08,
      4.5462e-09, 4.7235e-10, -6.9593e-09, 9.0176e-10, -5.4771e-08, 1.9e-08, -1.0829e-08, 3.3941e-10, 4.6207e-09,
      -9.216e-10, -1.026e-08, 5.3316e-09, -6.7263e-09, -1.0922e-09, 7.8686e-09, -8.0568e-10, 1.5249e-07, -1.4242e-07,
      1.7889e-07, -9.5062e-09, -1.0046e-08, 4.2319e-09, 2.2325e-08, -7.9875e-09, 1.6415e-08, 1.2737e-08, -5.2542e-08,
      4.6351e-09, 2.0826e-07, -1.2979e-08, -2.5834e-08, -1.2458e-09, 1.6928e-10, -3.8335e-11, -6.8413e-08, 6.297e-09,
      -4.1431e-10, -5.0658e-10, 6.5082e-09, -4.3624e-10, -3.5298e-08, 1.1623e-08, -4.2505e-09, -1.336e-09, 1.375e-09,
      -2.5094e-10, -2.1794e-09, 1.5199e-09, -2.6109e-09, 3.5191e-10, -5.07e-10, 5.7906e-11, 3.1879e-08, -9.0917e-09,
      7.137e-09, 5.4299e-10, -1.7395e-09, 3.8815e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.36429, 0.035205, 0.0084836,
      0.022218, 0.00013717, -0.57426, 0.02076, 0.0066987, 0.00020698, 0.28088, -0.0020055, -0.0001011, 0.0098067,
      -5.4387e-06, 0.00011132, 0.018454, 6.5557e-06, 0.0, 0.0, -0.020212, -4.6121e-05, 0.0, 0.0, -0.13112, -0.0016387,
      0.0, 0.0, 0.070456, 0.00077948, 0.0, 0.0, -0.019614, 4.6497e-05, 0.0, 0.0, 0.0053603, -0.00019156, 0.0, 0.0]
    cp_J_kgK:
    - [-9.3019e-08, -3.3872e-07, 4.4437e-08, -4.277e-09, 2.258e-10, 6.3051e-11, -1.5095e-07, 1.4743e-07, -1.8884e-08,
      1.1783e-09, -4.1569e-11, -5.4845e-12, 2.4762e-08, 3.9517e-09, 2.6471e-09, -9.1602e-11, -4.6376e-12, 5.6051e-14,
      6.6464e-09, 1.5958e-09, 1.0271e-10, -1.5044e-11, 4.2164e-13, 0.0, -1.3372e-10, -4.3564e-10, -2.5557e-12, -7.7916e-13,
      0.0, 0.0, 1.0918e-10, -2.7742e-11, -1.6023e-13, 0.0, 0.0, 0.0, 6.9325e-12, -2.4386e-12, 0.0, 0.0, 0.0, 0.0,
      -2.0719e-07, 1.322e-08, 1.7211e-08, -1.5363e-09, 3.8325e-10, 2.1291e-11, -2.6778e-08, 3.4738e-08, -1.1085e-09,
      1.3139e-10, -4.384e-11, -1.2337e-12, 2.062e-08, 1.8807e-08, 8.2763e-10, 5.274e-11, -1.0247e-11, 0.0, 4.2167e-09,
      1.5829e-09, 6.4379e-11, -4.6828e-12, 0.0, 0.0, 1.0146e-09, 1.1125e-10, 6.8528e-12, 0.0, 0.0, 0.0, 1.2113e-10,
      3.8871e-11, 0.0, 0.0, 0.0, 0.0, 2.2233e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -2.544e-08, -6.8458e-09, 1.1439e-09,
      -1.2372e-09, 1.4687e-10, -1.999e-11, 6.1157e-09, 5.3996e-08, 1.2976e-09, 6.4881e-11, -1.0793e-11, 0.0, 1.1837e-08,
      6.3511e-09, -7.6864e-10, 3.3792e-11, 0.0, 0.0, 3.5212e-09, -1.1412e-09, -1.1189e-10, 0.0, 0.0, 0.0, -1.4913e-10,
      -1.8047e-10, 0.0, 0.0, 0.0, 0.0, -1.8924e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.0876e-09, 1.7448e-08, 4.3403e-10,
      -1.1873e-10, -5.5712e-12, 1.7481e-08, -1.7309e-09, 7.5889e-10, 3.6469e-11, 0.0, 2.8483e-09, 8.413e-10, -4.8419e-10,
      0.0, 0.0, -1.057e-09, -4.3263e-10, 0.0, 0.0, 0.0, -9.6271e-12, 0.0, 0.0, 0.0, 0.0, 3.8191e-09, 9.4663e-10,
      -4.9804e-10, 8.435e-11, 1.5338e-09, -4.5314e-09, 1.2852e-10, 0.0, -9.5081e-11, 2.1435e-10, 0.0, 0.0, -1.2494e-09,
      0.0, 0.0, 0.0, 3.4801e-10, -2.7814e-10, -1.7902e-10, -6.0073e-11, -5.6321e-10, 0.0, -1.6615e-10, 0.0, 0.0,
      6.341e-10, -1.358e-10, 1.7098e-10, -2.2081e-10, -9.7809e-11, 8.9148e-11, -1.2881e-09, 4.6167e-10, -2.6622e-10,
      -5.4205e-11, 4.4875e-10, -3.4277e-11, 2.2738e-10, 1.1824e-10, 3.7667e-10, 1.3746e-09, -4.536e-10, 7.5513e-13,
      1.1675e-09, -3.9645e-10, 2.7737e-10, -6.807e-11, -1.046e-11, 2.0791e-11, -5.0853e-09, -8.553e-09, -9.6027e-09,
      -9.2422e-09, -1.6817e-09, 1.9509e-10, 9.6535e-11, 6.9318e-11, -4.4582e-11, 1.8265e-10, -6.0322e-10, 6.6819e-11,
      8.7359e-10, 2.6034e-09, 1.0534e-09, -1.0532e-09, 1.5896e-09, -3.7502e-10, -4.7812e-10, 4.1142e-11, 2.8953e-11,
      4.0624e-11, -1.3687e-10, -1.0866e-11, -3.8128e-10, 2.6515e-10, 6.5881e-10, 9.7087e-10, -2.2901e-10, 2.2676e-10,
      -3.0217e-11, 3.3191e-12, -4.6895e-12, -7.5859e-12, 3.2737e-11, -3.9837e-12, 4.5056e-10, -5.5838e-10, -5.335e-10,
      -2.7114e-10, 6.4044e-12, -1.01e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -46.522, -5.1121, -0.14614, -0.044301, -6.7837e-05,
      4.8878, -0.038395, 0.036248, -0.001259, -2.2611, -0.004276, 0.001277, -0.011969, -0.00020589, 0.00096586,
      0.0067349, -0.00052137, 0.0, 0.0, -0.15049, 0.0011003, 0.0, 0.0, 0.33057, -0.0056507, 0.0, 0.0, 0.35901, 0.00021004,
      0.0, 0.0, 0.040305, -4.6227e-05, 0.0, 0.0, -0.13808, 7.7349e-05, 0.0, 0.0]
    - [-7.3018e-08, 1.4056e-07, -1.122e-10, 8.1302e-10, 2.1222e-10, -1.4805e-11, 5.5075e-08, -1.1027e-07, 1.4523e-09,
      9.4702e-10, -5.0359e-11, -5.5557e-12, 4.0328e-08, -4.1566e-10, -5.2066e-10, -2.5345e-10, -1.4011e-11, 7.3026e-13,
      7.8339e-09, -9.648e-10, 1.0807e-11, 2.1837e-12, 8.0126e-13, 0.0, 2.5494e-09, 1.7963e-10, 5.0167e-12, 2.0018e-13,
      0.0, 0.0, -2.2549e-11, -7.9011e-12, -8.972e-14, 0.0, 0.0, 0.0, -5.4865e-12, -3.883e-13, 0.0, 0.0, 0.0, 0.0,
      1.2266e-07, -4.1875e-07, 2.4925e-08, -2.6398e-09, -2.4257e-10, -2.9244e-11, -1.3621e-08, 1.3128e-07, -9.7205e-09,
      1.106e-10, 1.3788e-10, -4.9465e-13, 2.2754e-08, -2.3455e-08, -2.4488e-10, 2.9914e-11, 6.2384e-12, 0.0, 5.7045e-09,
      3.3922e-09, -1.3089e-11, -5.2638e-12, 0.0, 0.0, -2.4703e-09, 3.0145e-10, 6.4621e-12, 0.0, 0.0, 0.0, 5.579e-11,
      -8.5645e-12, 0.0, 0.0, 0.0, 0.0, -1.5828e-12, 0.0, 0.0, 0.0, 0.0, 0.0, -7.9097e-08, 1.1353e-07, 5.1246e-09,
      1.2626e-09, 1.3195e-10, 8.0205e-13, 4.0792e-08, -1.2e-07, 8.8885e-10, -1.4725e-10, 4.2246e-12, 0.0, 4.0309e-08,
      1.4096e-09, 2.332e-10, 3.8495e-11, 0.0, 0.0, 7.6257e-09, -2.5664e-09, -3.425e-11, 0.0, 0.0, 0.0, 2.941e-09,
      3.9998e-10, 0.0, 0.0, 0.0, 0.0, -1.5269e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 6.1923e-08, -8.5867e-09, -3.7878e-09,
      2.3057e-10, 2.1094e-10, 4.4362e-08, -4.7704e-09, 1.5915e-09, 1.3194e-10, 0.0, 1.631e-09, -2.7298e-09, 3.6964e-11,
      0.0, 0.0, -3.8923e-10, -1.3891e-09, 0.0, 0.0, 0.0, -4.7997e-10, 0.0, 0.0, 0.0, 0.0, -1.4071e-09, -9.0649e-09,
      -6.3164e-10, -3.0371e-10, 2.0154e-09, 9.534e-09, 9.3696e-11, 0.0, -1.4589e-09, -3.3358e-09, 0.0, 0.0, 9.7221e-10,
      0.0, 0.0, 0.0, -5.1947e-10, -8.8861e-10, 1.1147e-10, -5.0411e-10, 1.3839e-09, 0.0, -3.2101e-11, 0.0, 0.0,
      -3.6885e-10, -7.4869e-10, 3.1068e-11, 4.4299e-10, 1.8187e-10, -2.32e-10, 2.1417e-10, 1.8221e-10, -1.0145e-10,
      2.8631e-10, -8.3902e-10, -3.7673e-11, 3.0661e-09, 2.0642e-09, 2.6032e-09, -3.6849e-09, 2.1762e-09, 6.6691e-10,
      -2.3086e-09, 2.0295e-09, -2.2686e-09, 6.5804e-10, -6.0923e-10, 6.5438e-11, -1.7867e-08, -4.2384e-08, -1.2673e-08,
      2.409e-08, -8.4904e-09, -3.4488e-09, 2.6796e-09, -2.3176e-09, 2.5712e-09, -1.7017e-09, 4.7218e-09, -6.1037e-11,
      1.7909e-09, -4.3569e-10, 1.8112e-09, 1.8781e-09, -4.436e-09, -5.969e-10, 8.4997e-10, -5.0219e-10, 5.2768e-10,
      -6.1101e-10, 2.0359e-09, -1.2606e-10, 1.3637e-09, 5.0662e-09, 1.3576e-09, -1.3313e-09, -1.37e-09, 3.1276e-10,
      -4.5779e-10, 2.0107e-10, -3.0485e-10, 9.8902e-11, -2.6998e-10, 2.8605e-11, -1.1403e-09, -2.4293e-09, -1.1622e-09,
      3.3484e-10, 5.6989e-10, 8.6237e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 21.278, 2.2181, 0.41493, 0.064225, 0.0010011,
      -49.032, -1.4997, -0.011448, 0.0013731, 16.324, -0.015983, -0.0021615, 0.16018, 0.00044657, -0.0055196, 0.057289,
      0.00042216, 0.0, 0.0, 1.0355, -0.0031775, 0.0, 0.0, -6.08, 0.02094, 0.0, 0.0, -1.7117, -0.0017778, 0.0, 0.0,
      0.007135, 5.2636e-05, 0.0, 0.0, 0.67943, 0.00024384, 0.0, 0.0]
    - [2.0922e-08, -4.2377e-08, -1.5675e-08, -4.3721e-10, -3.6521e-11, 1.8681e-11, 3.5611e-08, 9.9924e-08, -1.5088e-08,
      3.9464e-10, -8.719e-12, -4.7095e-12, 2.3358e-08, -1.0495e-08, 2.7068e-09, -9.0382e-11, -1.1887e-11, 6.1962e-14,
      -1.78e-09, -3.9907e-10, 9.7313e-11, 1.0917e-11, -2.0721e-13, 0.0, -7.8424e-10, -5.816e-10, -5.5123e-13, 5.2299e-13,
      0.0, 0.0, 1.2317e-10, 4.2789e-11, 2.7228e-14, 0.0, 0.0, 0.0, -3.945e-11, 1.4456e-12, 0.0, 0.0, 0.0, 0.0, -1.2147e-08,
      1.6803e-08, -1.0232e-08, 4.4691e-10, -1.3871e-11, 1.1452e-11, 6.8823e-08, -6.4149e-09, -8.5725e-10, 1.8669e-10,
      -1.3164e-11, -4.9882e-12, 1.0928e-08, -8.6175e-09, 1.4477e-09, 2.3177e-11, -6.5027e-12, 0.0, -1.1881e-09,
      -3.5104e-09, 2.8386e-11, -1.7089e-12, 0.0, 0.0, 3.641e-10, -1.0981e-09, -3.8389e-12, 0.0, 0.0, 0.0, 2.2043e-11,
      -2.7804e-11, 0.0, 0.0, 0.0, 0.0, -3.8946e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 7.6201e-09, -3.1273e-08, -8.1956e-11,
      -2.9709e-10, 1.0253e-11, 2.9147e-12, 5.1253e-09, 7.732e-09, -4.886e-10, 1.039e-10, 1.9849e-11, 0.0, -4.2668e-09,
      7.3314e-10, -1.3177e-10, -1.9346e-11, 0.0, 0.0, -1.3483e-09, -5.4682e-10, -2.1214e-11, 0.0, 0.0, 0.0, -2.3012e-10,
      4.8947e-11, 0.0, 0.0, 0.0, 0.0, 1.4274e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1767e-08, 7.039e-09, 1.7499e-09, -6.424e-11,
      1.8299e-11, -1.1747e-08, 1.3996e-09, -1.7623e-10, 7.5357e-11, 0.0, -2.3206e-09, 2.9638e-09, -6.6082e-10, 0.0,
      0.0, -1.447e-09, 1.0012e-09, 0.0, 0.0, 0.0, 1.3075e-10, 0.0, 0.0, 0.0, 0.0, 6.1568e-10, 2.0133e-09, 2.8754e-10,
      -5.5342e-11, -1.271e-09, -7.8894e-10, 1.4734e-10, 0.0, -3.0287e-10, 8.5895e-10, 0.0, 0.0, 1.2323e-10, 0.0,
      0.0, 0.0, 1.3937e-10, 9.274e-11, -2.6542e-11, 4.6812e-11, -2.1059e-10, 0.0, -6.5772e-12, 0.0, 0.0, 1.529e-10,
      1.2202e-10, -6.2497e-11, -4.6691e-11, -9.6365e-11, 6.6006e-11, -2.3844e-10, 7.4136e-12, 1.3e-11, -7.339e-11,
      2.3669e-10, 6.0053e-12, -5.6415e-10, -1.359e-10, -4.1256e-10, 6.5356e-10, -4.9845e-10, -1.3796e-10, 7.4411e-10,
      -6.8025e-10, 7.7026e-10, -2.1409e-10, 1.9789e-10, 5.2509e-12, 2.0595e-09, 6.6092e-09, -1.0972e-09, -4.6382e-09,
      2.9355e-09, -8.8101e-10, -8.8042e-10, 9.7454e-10, -1.3549e-09, 5.8037e-10, -1.1034e-09, 5.938e-10, -5.3627e-10,
      2.0802e-10, -1.6143e-10, 1.335e-10, 2.8263e-11, -1.6613e-10, -1.5856e-10, 7.1109e-11, -7.8656e-11, 5.7768e-11,
      -1.801e-10, 2.2892e-12, -1.0926e-10, -6.1194e-10, -4.2403e-11, 2.6304e-10, 1.5593e-10, 1.7345e-10, 1.1157e-10,
      -5.9577e-11, 9.8355e-11, -2.8246e-11, 7.0141e-11, -2.3106e-11, 1.4576e-10, 2.3633e-10, 8.4662e-11, -1.5063e-10,
      -5.2851e-11, -8.1342e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.2037, 17.321, 1.8496, 0.013571, -0.0038614, 6.4863,
      0.59601, 0.041723, 9.2418e-05, -2.3268, -0.0012157, 7.7989e-05, -0.02087, -0.00019038, 0.00084598, -0.0050063,
      0.00010893, 0.0, 0.0, -0.15126, -0.0004693, 0.0, 0.0, 0.72398, 0.010529, 0.0, 0.0, 0.29477, -0.0011728, 0.0,
      0.0, 0.00087341, -0.0002083, 0.0, 0.0, -0.1068, -1.2872e-05, 0.0, 0.0]
    - [-2.1812e-08, 2.1435e-08, -7.6922e-09, -4.2777e-10, -3.0651e-10, -7.3553e-11, -3.5037e-09, 5.1167e-08, 1.3467e-08,
      3.8725e-10, 2.3759e-11, -2.0997e-11, -3.5663e-08, 7.7778e-09, 1.3996e-09, 3.8561e-10, 6.1464e-11, -3.3798e-13,
      -1.7872e-08, 8.3251e-09, -9.2399e-10, -7.6102e-11, 3.2859e-12, 0.0, -7.5493e-10, -5.5134e-10, 9.1329e-12,
      2.8189e-12, 0.0, 0.0, 4.4339e-10, 3.8863e-11, -8.3142e-13, 0.0, 0.0, 0.0, 2.8977e-11, -1.9646e-12, 0.0, 0.0,
      0.0, 0.0, -8.1842e-08, 1.1157e-08, -1.1261e-08, -3.259e-09, -6.0073e-10, -4.26e-11, -1.1223e-07, 1.3205e-07,
      9.7875e-09, 3.3855e-09, 1.9702e-10, -1.1358e-11, -6.7784e-08, -2.114e-09, -4.9522e-09, -6.3342e-10, 1.7984e-11,
      0.0, -1.4289e-08, 1.3681e-08, -1.3026e-10, -5.4405e-12, 0.0, 0.0, -9.2256e-10, 4.6074e-10, 1.1234e-11, 0.0,
      0.0, 0.0, 1.7413e-10, 1.3676e-10, 0.0, 0.0, 0.0, 0.0, -1.1774e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2034e-08, 2.3206e-08,
      -3.474e-09, 6.1994e-10, -8.7084e-11, 5.1591e-11, -2.162e-08, 3.6272e-08, -3.9921e-09, 3.5657e-10, 3.9148e-11,
      0.0, -3.0423e-08, 3.0443e-08, 8.436e-11, -3.5973e-10, 0.0, 0.0, -1.0705e-08, 3.8197e-09, 5.1541e-10, 0.0,
      0.0, 0.0, -9.0492e-10, -1.2434e-09, 0.0, 0.0, 0.0, 0.0, 4.956e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.6143e-08, 1.3847e-08,
      1.9772e-09, 5.4814e-10, 1.315e-10, -4.7814e-08, 8.8803e-09, -2.3026e-09, -1.1314e-09, 0.0, -1.4287e-08, 7.9004e-09,
      2.4396e-09, 0.0, 0.0, -3.5557e-09, -5.9747e-09, 0.0, 0.0, 0.0, 1.6574e-09, 0.0, 0.0, 0.0, 0.0, -3.3651e-09,
      1.5348e-09, 5.9186e-10, -9.7619e-11, -6.7403e-09, 8.9489e-10, 1.902e-11, 0.0, -2.1108e-09, -2.0689e-09, 0.0,
      0.0, 7.5642e-10, 0.0, 0.0, 0.0, -1.564e-10, 3.3007e-11, 1.3426e-11, -1.5366e-10, -1.2865e-10, 0.0, 1.4147e-10,
      0.0, 0.0, -3.2504e-10, 2.1529e-10, -6.2137e-10, 1.4948e-10, -2.5609e-10, 1.3591e-10, 4.1308e-10, -3.374e-10,
      3.5102e-10, -1.0236e-11, -2.5082e-10, 3.5461e-11, 1.9896e-10, 4.0959e-10, 4.4763e-10, 1.6451e-10, 4.7564e-10,
      2.4473e-10, -2.4956e-10, -1.0979e-10, 1.8746e-10, -1.0328e-10, 2.1516e-10, -4.9583e-11, 3.7507e-11, -2.9503e-09,
      2.1115e-09, -3.3437e-09, 1.8801e-09, -8.6151e-10, -4.2732e-10, 7.3284e-10, -1.0538e-09, 9.4325e-11, 8.1794e-11,
      -3.1651e-10, -6.8245e-10, -2.4809e-10, -1.235e-09, 1.6152e-10, -3.3576e-10, -9.999e-10, 9.7064e-11, 2.7885e-10,
      -4.7445e-10, 2.0664e-10, -5.7087e-10, 1.247e-10, 3.9673e-10, 1.4291e-10, 2.8481e-10, 2.4967e-10, -1.4408e-11,
      -6.1832e-11, 1.6491e-10, -1.1745e-10, 2.0301e-10, -2.1068e-11, 1.4503e-11, -5.1798e-13, -3.2454e-10, -1.2437e-10,
      2.2563e-10, -2.7744e-10, 4.0566e-10, 3.1678e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.9897, -1.5107, -5.0313,
      -0.14269, 0.0064181, -0.46347, 0.79571, -0.18972, 0.0014752, 0.20125, -0.017101, 0.00062607, 0.0075598, -0.00060518,
      7.2516e-05, 0.012999, -0.0005186, 0.0, 0.0, -0.010551, 4.2383e-05, 0.0, 0.0, -0.10589, 0.0075097, 0.0, 0.0,
      0.021614, 0.0010239, 0.0, 0.0, 0.0071463, -0.00030368, 0.0, 0.0, -0.0046932, -0.00063304, 0.0, 0.0]
    - [4.079e-08, -7.4133e-08, 2.8056e-09, -3.3181e-09, -3.9221e-10, 4.3109e-11, 8.68e-08, -9.4713e-08, 1.8962e-08,
      1.038e-09, 2.6077e-10, 3.943e-11, 7.8755e-08, -9.5825e-08, 1.5916e-09, -9.1124e-10, -1.5548e-10, 2.9504e-12,
      2.7466e-08, -8.7768e-09, 4.8218e-10, 1.3769e-10, 8.5677e-13, 0.0, 2.1043e-09, 1.502e-09, 4.6746e-11, -3.414e-12,
      0.0, 0.0, -1.8651e-09, -5.4701e-11, 3.25e-12, 0.0, 0.0, 0.0, -2.409e-12, -1.3238e-11, 0.0, 0.0, 0.0, 0.0,
      2.8827e-07, -1.1639e-07, -2.1497e-10, 1.798e-09, 2.2546e-10, 1.3234e-11, 4.5987e-07, -1.8716e-07, 3.1434e-09,
      -4.1957e-09, -2.5983e-10, 1.5801e-11, 1.6135e-07, -4.4666e-08, 8.8247e-09, 9.5202e-10, -7.743e-11, 0.0, 3.7198e-08,
      -1.9483e-08, -7.5944e-10, 2.2348e-11, 0.0, 0.0, -1.3209e-09, 1.5778e-09, 2.2854e-11, 0.0, 0.0, 0.0, -5.8865e-10,
      -1.9257e-10, 0.0, 0.0, 0.0, 0.0, 3.4338e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.3143e-08, -7.7136e-08, 3.442e-09,
      -2.2876e-09, -1.2245e-10, -7.8022e-11, 1.0647e-07, -1.1345e-07, 1.1534e-08, -2.1532e-12, -1.0645e-10, 0.0,
      9.4091e-08, -8.3405e-08, 1.0001e-09, 4.8426e-10, 0.0, 0.0, 3.0514e-08, -1.1932e-08, -1.2152e-09, 0.0, 0.0,
      0.0, 1.9624e-09, 4.9403e-09, 0.0, 0.0, 0.0, 0.0, -2.5344e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0297e-07, -4.8292e-08,
      -3.5426e-09, -5.1592e-10, -2.0232e-10, 1.6663e-07, -4.0779e-08, 2.1922e-09, 1.7699e-09, 0.0, 5.5214e-08, -2.0487e-08,
      -3.0099e-09, 0.0, 0.0, 1.2565e-08, 7.669e-09, 0.0, 0.0, 0.0, -2.8907e-09, 0.0, 0.0, 0.0, 0.0, 9.4643e-09,
      -2.6257e-09, -1.1608e-09, 4.181e-10, 2.0432e-08, -3.2842e-09, -1.0043e-09, 0.0, 1.0098e-08, 4.3849e-09, 0.0,
      0.0, -4.5155e-10, 0.0, 0.0, 0.0, 2.1117e-10, 4.3621e-10, -5.4216e-11, -3.3247e-11, 8.1045e-10, 0.0, -3.9883e-11,
      0.0, 0.0, 6.6535e-10, -1.4518e-10, 1.4989e-09, -4.5037e-10, 1.3906e-09, -4.9017e-10, -6.8587e-10, 2.6709e-10,
      -1.0706e-10, 4.4991e-11, -6.0119e-12, -1.0408e-11, 7.254e-10, -2.9802e-09, -8.1432e-11, -1.3385e-09, -1.0981e-09,
      -9.1006e-10, -1.6295e-09, 2.9779e-09, -3.7105e-09, 1.1562e-09, -1.348e-09, 2.0939e-10, 3.0964e-09, 6.9509e-09,
      5.0347e-11, 1.3733e-08, -1.5713e-09, 5.3138e-09, 3.5912e-09, -4.3974e-09, 6.2337e-09, -1.4237e-09, 1.8631e-09,
      -4.742e-11, 3.3905e-09, 1.7092e-10, 4.9255e-09, -6.6151e-10, 1.0883e-09, 2.7538e-09, 1.1561e-10, -1.1799e-09,
      1.9325e-09, -7.8746e-10, 2.1292e-09, -4.0565e-10, -1.763e-09, -7.4641e-10, -1.3305e-09, -1.2326e-09, -1.0135e-09,
      -2.869e-10, -7.7603e-10, 4.6808e-10, -7.927e-10, 9.0893e-11, -8.5941e-11, 2.8884e-12, 1.0698e-09, 8.2447e-10,
      -8.5292e-10, 1.1916e-09, -9.3662e-10, -4.085e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.25903, -0.29358, -1.5874,
      -0.17259, 0.012137, 1.1909, 0.68772, 0.27609, -0.010532, 0.063187, 0.058003, 0.00084906, -0.013529, 0.00069962,
      -0.00043261, -0.035493, 0.0011827, 0.0, 0.0, 0.094443, 0.0016661, 0.0, 0.0, -0.31638, -0.016394, 0.0, 0.0,
      -0.065232, -0.0028966, 0.0, 0.0, -0.010334, 0.0002403, 0.0, 0.0, 0.028968, 0.0011744, 0.0, 0.0]
    - [2.2605e-09, -1.6762e-08, 5.8924e-09, -4.4644e-10, -1.3772e-10, -4.7432e-11, 5.0317e-08, -7.0408e-08, 3.3519e-09,
      -9.526e-10, -2.2605e-10, -3.9683e-11, 2.1575e-08, -2.246e-09, 2.744e-09, 8.917e-10, 7.151e-11, -2.1333e-12,
      3.6288e-09, -7.7979e-09, -8.9985e-10, -2.9139e-11, 5.9685e-12, 0.0, 6.7743e-10, 1.3139e-09, 2.079e-12, -1.1598e-12,
      0.0, 0.0, -4.8278e-10, 4.487e-11, -8.3579e-13, 0.0, 0.0, 0.0, -1.2145e-11, 7.5526e-13, 0.0, 0.0, 0.0, 0.0,
      4.4147e-08, -7.2154e-08, -1.4366e-08, -2.8925e-09, -1.1868e-09, -1.3053e-10, 5.6608e-08, 7.0158e-08, 3.2741e-08,
      6.0162e-09, 2.5824e-10, -1.9181e-11, 6.0015e-09, -8.7157e-08, -8.7479e-09, -9.5028e-10, 3.5699e-11, 0.0, 2.3467e-08,
      1.4998e-08, -3.6724e-10, -1.0809e-11, 0.0, 0.0, 1.0961e-09, 5.3688e-10, 3.3886e-11, 0.0, 0.0, 0.0, 4.4172e-10,
      1.4159e-10, 0.0, 0.0, 0.0, 0.0, -1.6207e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.9829e-10, -1.3362e-08, 4.5248e-09,
      -8.9128e-10, -2.2892e-10, 2.852e-11, 4.6313e-08, -5.7286e-08, 4.4306e-09, 1.2668e-09, 8.7966e-11, 0.0, 2.1346e-08,
      -7.597e-09, 1.8542e-10, -6.3514e-10, 0.0, 0.0, 1.442e-09, -6.1127e-10, 1.0589e-10, 0.0, 0.0, 0.0, -1.3626e-10,
      -3.6226e-10, 0.0, 0.0, 0.0, 0.0, -3.1408e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0862e-08, 6.914e-09, 5.8032e-09,
      1.3929e-09, 3.2537e-10, -2.0041e-09, -2.3132e-08, -5.728e-09, -2.4375e-09, 0.0, 4.9269e-09, 1.6161e-08, 4.9802e-09,
      0.0, 0.0, -2.8829e-10, -9.4547e-09, 0.0, 0.0, 0.0, 3.274e-09, 0.0, 0.0, 0.0, 0.0, -4.2435e-09, 6.5008e-09,
      9.8793e-10, 8.3482e-10, -9.3663e-09, 1.1731e-09, -2.1042e-09, 0.0, -4.4749e-10, 5.3687e-09, 0.0, 0.0, -1.2968e-09,
      0.0, 0.0, 0.0, -5.1665e-10, 1.0206e-09, -4.6901e-11, -1.5448e-09, 1.1762e-09, 0.0, -1.6677e-10, 0.0, 0.0,
      -5.5099e-10, 1.1587e-09, -1.5962e-09, 1.3627e-10, 1.575e-10, 2.9815e-10, 4.1022e-10, -1.6505e-09, 2.1262e-09,
      -2.7727e-10, -6.8479e-10, 2.3192e-10, 3.0871e-09, -2.244e-09, 3.6028e-09, -1.6784e-09, 1.9934e-09, -1.6678e-09,
      -2.8107e-09, 3.3444e-09, -4.0647e-09, 1.046e-09, -6.8952e-10, 1.9544e-10, -6.4148e-09, -2.6187e-09, -1.0038e-08,
      1.423e-08, -6.0661e-09, 1.695e-09, 3.1649e-10, 8.3395e-10, -1.6683e-09, 5.4297e-10, -2.4963e-10, 1.8464e-09,
      1.243e-09, 5.0591e-11, 1.3812e-09, -1.0196e-09, -1.5207e-09, 3.3433e-10, 1.1207e-09, -1.3637e-09, 2.1261e-09,
      -6.421e-10, 1.5106e-09, -2.0003e-10, 3.7449e-10, -3.5727e-10, 6.6831e-10, -1.2914e-09, -4.8559e-10, -2.1431e-11,
      -1.9261e-10, 1.924e-12, 3.3605e-11, -1.2167e-11, 1.8716e-11, -7.5666e-11, -7.906e-10, 9.0715e-10, -1.61e-09,
      1.1154e-09, -2.56e-10, 1.2051e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0877, -0.69885, 0.84013, -0.057086, 0.0020073,
      1.3637, 5.822, -0.36098, -0.0031738, 1.3487, 0.010997, 0.00071013, 0.026357, -0.002448, -6.2212e-05, 0.036318,
      -0.0017919, 0.0, 0.0, 0.029853, 0.006741, 0.0, 0.0, -0.75904, -0.011772, 0.0, 0.0, 0.036083, 0.0011773, 0.0,
      0.0, 0.012195, -0.00080021, 0.0, 0.0, 0.013337, -0.0013757, 0.0, 0.0]
    - [-1.337e-09, 2.6902e-08, -1.5969e-09, 1.1555e-09, -9.7651e-11, -8.9824e-11, 5.5643e-10, -6.9647e-09, 4.2436e-09,
      -8.5989e-10, -1.8062e-10, -2.5762e-11, -3.9017e-09, 7.0752e-09, -6.9612e-10, 1.1987e-09, 4.7674e-11, 2.3763e-12,
      1.9931e-09, 4.3976e-09, -1.6637e-09, 1.2199e-11, 4.0328e-12, 0.0, -7.5153e-10, 3.2426e-09, -8.2686e-11, 1.4698e-12,
      0.0, 0.0, -7.2016e-10, 2.129e-10, -6.4453e-12, 0.0, 0.0, 0.0, -4.3491e-12, 1.959e-11, 0.0, 0.0, 0.0, 0.0,
      9.8115e-08, -8.2474e-08, -6.5136e-09, -2.8182e-09, -5.8026e-10, -3.75e-11, 1.4311e-07, -3.7984e-08, -7.6994e-09,
      3.0166e-09, 3.3981e-10, 9.3848e-12, 3.721e-08, 1.0134e-08, -1.3295e-08, -7.3162e-10, 3.0913e-11, 0.0, -2.1362e-08,
      3.8026e-08, -5.9171e-10, 4.317e-11, 0.0, 0.0, -1.4731e-08, 9.0733e-09, 6.5514e-11, 0.0, 0.0, 0.0, -2.5125e-09,
      2.4553e-10, 0.0, 0.0, 0.0, 0.0, -1.0986e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.5323e-09, 1.0407e-08, -4.8853e-09,
      -8.7848e-10, -4.2983e-10, -2.8349e-11, 2.2519e-08, -2.4998e-09, 1.235e-08, 1.4819e-09, 4.3059e-11, 0.0, -1.5338e-09,
      -1.5676e-08, -3.5284e-09, -9.1442e-10, 0.0, 0.0, 8.409e-09, 9.5268e-09, 5.9734e-10, 0.0, 0.0, 0.0, -1.2247e-09,
      -1.3064e-10, 0.0, 0.0, 0.0, 0.0, -1.5253e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.8337e-08, -4.1065e-08, -8.2427e-10,
      -1.4875e-09, -4.5847e-11, 6.7946e-08, -1.6995e-08, 8.5065e-09, -1.9248e-10, 0.0, 1.5859e-08, -2.3715e-08,
      2.9248e-09, 0.0, 0.0, 1.9131e-09, -5.9938e-09, 0.0, 0.0, 0.0, -7.7662e-10, 0.0, 0.0, 0.0, 0.0, 6.9901e-09,
      -1.0607e-08, -4.6193e-10, -6.1783e-10, 1.6059e-08, -7.6332e-09, 1.084e-09, 0.0, 6.2552e-09, -9.0499e-09, 0.0,
      0.0, 3.7085e-09, 0.0, 0.0, 0.0, 3.5435e-10, -8.7746e-10, -1.1683e-10, 1.2615e-09, -1.0597e-09, 0.0, 6.1713e-10,
      0.0, 0.0, 5.5777e-10, -1.3354e-09, 1.9119e-09, -7.9678e-10, 7.5591e-10, -7.8584e-10, -4.9033e-10, 1.7618e-09,
      -2.0331e-09, 5.3356e-10, -1.6099e-10, -2.312e-10, -5.2427e-10, -2.7416e-10, -8.9931e-10, 1.2512e-09, -1.6255e-09,
      2.1027e-09, -7.5845e-10, 1.0283e-09, -1.2143e-09, 3.7965e-10, -5.4822e-10, -1.044e-10, 1.0473e-08, -9.8203e-09,
      1.9808e-08, -1.4028e-08, 8.6008e-09, 6.3847e-10, 5.2999e-09, -7.0338e-09, 1.0248e-08, -3.8233e-09, 6.5711e-09,
      -4.2154e-09, 7.2247e-10, -1.8931e-09, 1.5321e-09, 8.0044e-10, 6.3585e-10, -5.0605e-10, -8.9188e-10, 1.2215e-09,
      -2.0138e-09, 4.8268e-10, -9.434e-10, 2.8332e-10, -1.2297e-09, 1.5717e-09, -1.6007e-09, 7.252e-10, -4.7266e-10,
      -2.5001e-10, -4.2253e-10, 3.0174e-10, -5.3677e-10, 1.2346e-10, -2.6746e-10, 1.4737e-10, 1.2452e-09, -1.2123e-09,
      1.6842e-09, -5.7484e-10, 4.9718e-10, 1.8617e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.4857, 0.54302, -0.082856,
      0.019642, 0.002634, -2.179, -1.6219, -0.60885, 0.0008623, 1.6684, 0.05973, -0.0073794, 0.0067654, 0.0022615,
      -0.00076789, -0.010588, 0.0033249, 0.0, 0.0, 0.12685, -0.0042004, 0.0, 0.0, -0.29081, -0.00047836, 0.0, 0.0,
      -0.31183, -0.0021697, 0.0, 0.0, 0.0022681, 0.00093483, 0.0, 0.0, 0.088571, 0.0010132, 0.0, 0.0]
    - [3.1591e-09, 9.851e-09, -2.796e-09, -5.7296e-10, -4.9073e-11, 3.6341e-11, 5.5225e-09, 9.9402e-10, 1.9253e-09,
      5.5218e-10, 6.574e-11, 1.2385e-11, -3.3917e-09, -7.2896e-09, -9.8725e-10, -3.9727e-10, -2.015e-11, -4.2595e-13,
      -3.0297e-09, 2.0866e-09, 4.0418e-10, -2.6502e-11, -6.1472e-13, 0.0, -7.5314e-10, -7.8868e-10, 3.3925e-11,
      -1.1135e-12, 0.0, 0.0, 4.6675e-10, -1.3432e-10, 2.0266e-12, 0.0, 0.0, 0.0, 3.4101e-11, -5.9135e-12, 0.0, 0.0,
      0.0, 0.0, 1.2569e-08, -1.6549e-08, 1.3253e-08, 2.0701e-09, 2.2549e-10, 3.8345e-11, -2.0806e-08, -5.3987e-08,
      5.3192e-11, -2.0645e-09, -1.9219e-10, 3.764e-12, -2.7566e-09, 1.2236e-08, 4.6371e-09, 4.5372e-10, -1.2396e-11,
      0.0, -8.0091e-10, -9.6091e-09, 2.8335e-10, -7.9248e-12, 0.0, 0.0, 2.37e-09, -2.5741e-09, -1.5142e-11, 0.0,
      0.0, 0.0, 5.5932e-10, -1.6642e-10, 0.0, 0.0, 0.0, 0.0, 9.0731e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2585e-08, 1.7703e-08,
      -1.6139e-09, 5.3964e-11, 3.4611e-11, -2.3604e-11, 8.3414e-09, -1.5604e-08, 8.6093e-10, -2.0225e-10, -6.0895e-11,
      0.0, -4.091e-09, 4.4932e-10, -5.156e-10, 2.1875e-10, 0.0, 0.0, -5.0757e-09, 2.5236e-10, 1.3162e-11, 0.0, 0.0,
      0.0, -3.9865e-10, -1.8176e-10, 0.0, 0.0, 0.0, 0.0, 3.7095e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.4879e-09, 6.6827e-09,
      1.1458e-09, 3.8011e-10, -6.6655e-11, -1.1278e-10, -1.9167e-08, 3.7763e-10, 7.4764e-10, 0.0, -1.5768e-09, 3.7968e-09,
      -2.6689e-09, 0.0, 0.0, -1.6224e-09, 6.0703e-09, 0.0, 0.0, 0.0, -1.1596e-09, 0.0, 0.0, 0.0, 0.0, 8.7931e-09,
      -3.616e-10, 4.8594e-10, 2.8799e-10, 3.3658e-09, -6.5837e-09, 1.3698e-10, 0.0, -6.6296e-10, 2.8799e-09, 0.0,
      0.0, -1.7133e-09, 0.0, 0.0, 0.0, 8.133e-10, -2.7294e-10, 1.6677e-11, 6.5674e-10, -7.3671e-10, 0.0, -1.9194e-10,
      0.0, 0.0, 1.2778e-09, -4.0851e-10, 7.1683e-10, -6.4112e-10, -2.9203e-10, 2.577e-10, -2.1321e-09, 1.2836e-09,
      -1.1165e-09, 4.4563e-11, 8.0697e-10, -1.3381e-10, -1.2935e-09, -7.2997e-10, -1.293e-09, 2.189e-09, -1.2203e-09,
      -3.353e-10, 2.5983e-09, -1.9318e-09, 2.0917e-09, -5.486e-10, 3.8482e-10, 1.2293e-11, 6.8141e-09, 1.8391e-08,
      2.1697e-09, -1.2235e-08, 8.7402e-10, 2.2142e-10, -7.7487e-10, 6.4023e-10, -1.0559e-09, 2.0023e-10, 1.6974e-10,
      7.3421e-10, -1.8306e-09, -1.0598e-09, -9.0258e-10, 1.1648e-09, -8.0339e-10, 4.1167e-10, -7.8041e-10, 3.3656e-10,
      -4.7729e-10, 3.1039e-11, 9.2533e-11, -4.8885e-11, -5.6273e-10, -4.9674e-10, -3.8594e-10, 9.8043e-11, 2.5296e-10,
      1.0679e-11, 9.8594e-11, -2.7979e-11, 5.1361e-11, 9.512e-13, -2.9523e-11, -2.1437e-11, 8.9128e-10, 1.2302e-10,
      5.9541e-10, -3.7953e-11, -9.7606e-11, -1.3001e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.9275, 0.3525, -0.10748,
      -0.056085, 0.0013997, -4.9843, -0.87249, 0.18989, 0.0026759, 4.6457, -0.016108, -0.0008996, 0.16543, -0.00011637,
      0.0021982, 0.35347, -0.00075388, 0.0, 0.0, -0.59933, 0.00064504, 0.0, 0.0, 2.1931, -0.0047368, 0.0, 0.0, -0.072506,
      0.0005002, 0.0, 0.0, -0.0076708, -2.2353e-05, 0.0, 0.0, 0.023189, 0.00015371, 0.0, 0.0]
    - [4.857e-09, -4.6611e-08, -2.9139e-09, -1.3725e-09, -6.3367e-11, -2.2695e-11, -2.1894e-09, 4.9878e-08, 1.843e-09,
      1.6591e-10, 2.2351e-11, 4.5227e-12, -1.5858e-08, -3.0556e-09, -4.4482e-10, 8.4619e-11, -1.0111e-11, 9.0763e-13,
      -1.6928e-09, 1.1866e-09, -1.0743e-10, 3.7123e-11, -1.5652e-13, 0.0, -1.7748e-09, 3.4682e-10, -1.5835e-11,
      1.4055e-12, 0.0, 0.0, -5.2206e-10, 7.4805e-11, -1.0545e-12, 0.0, 0.0, 0.0, -1.3832e-11, 6.0598e-12, 0.0, 0.0,
      0.0, 0.0, 5.84e-09, 4.2963e-08, 8.9925e-09, 1.8013e-09, -4.3192e-11, 1.175e-11, 4.2883e-08, -8.2862e-08, 1.3449e-09,
      7.3172e-10, -2.7979e-11, 1.5091e-12, 3.5963e-08, 5.9077e-09, -1.8767e-09, -3.8293e-11, -1.9045e-12, 0.0, -1.3909e-10,
      7.574e-09, -2.9654e-10, -4.2988e-12, 0.0, 0.0, -2.1762e-09, 2.0608e-09, 5.2491e-12, 0.0, 0.0, 0.0, -4.9914e-10,
      5.718e-11, 0.0, 0.0, 0.0, 0.0, 2.7744e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1509e-08, -4.7395e-08, -1.2342e-09,
      -1.0158e-09, -5.6961e-11, 2.0413e-13, 6.2466e-09, 3.8252e-08, 8.7736e-10, 1.143e-10, -9.7848e-12, 0.0, -1.0387e-08,
      -8.2303e-10, 2.1769e-10, 7.0858e-11, 0.0, 0.0, -2.5271e-09, 9.225e-10, -1.1018e-10, 0.0, 0.0, 0.0, -1.8872e-09,
      3.8472e-10, 0.0, 0.0, 0.0, 0.0, -5.4085e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 8.3928e-09, 1.4237e-08, 5.7657e-09,
      7.2281e-10, 4.607e-11, 1.7719e-08, -4.0889e-08, -5.7296e-10, -6.2338e-10, 0.0, 1.7133e-08, 4.5921e-09, 9.3991e-10,
      0.0, 0.0, 2.1001e-10, 4.8637e-11, 0.0, 0.0, 0.0, 8.6453e-11, 0.0, 0.0, 0.0, 0.0, 1.8037e-08, 5.0853e-09, 1.0864e-09,
      7.0647e-10, 1.0173e-08, -1.9007e-08, -4.3424e-10, 0.0, 5.3921e-09, 3.2814e-09, 0.0, 0.0, -1.0017e-09, 0.0,
      0.0, 0.0, 1.6501e-09, 2.2926e-10, -1.2748e-10, 1.3585e-09, -2.1364e-09, 0.0, 7.5839e-11, 0.0, 0.0, 2.3725e-09,
      -8.5712e-11, 1.4741e-09, -1.5375e-09, 2.029e-10, 2.9117e-10, -3.4784e-09, 1.8535e-09, -1.5524e-09, -3.8178e-11,
      1.4772e-09, -1.7451e-10, -3.6133e-09, -3.734e-09, -3.3239e-09, 5.8914e-09, -4.116e-09, -3.9001e-10, 4.1898e-09,
      -2.3554e-09, 2.2673e-09, -6.5898e-10, 5.1711e-10, -9.0646e-12, 2.6544e-08, 5.0685e-08, 1.9071e-08, -3.8525e-08,
      9.6673e-09, 2.1181e-09, 5.065e-10, -1.3152e-09, 1.9848e-09, -6.6239e-10, 1.1858e-09, -4.9498e-10, -2.6433e-09,
      -1.6873e-09, -4.5018e-10, 1.1613e-09, 1.5339e-09, 8.0341e-10, -1.9774e-09, 9.7898e-10, -1.321e-09, 4.5735e-10,
      -1.0969e-09, 9.7023e-11, -2.5705e-09, -3.5517e-09, -2.2135e-09, 1.0682e-09, 1.0163e-09, -2.7059e-10, 7.1311e-11,
      1.4704e-11, -3.7334e-11, 7.8092e-12, -2.4668e-11, 4.7271e-12, 2.7256e-09, 1.4351e-09, 1.8993e-09, -3.5484e-10,
      -5.5437e-10, -7.6234e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.96635, -0.12036, 0.084779, 0.038028, 0.0010008,
      0.44606, 0.058641, -0.021487, -0.0030632, -0.79114, -0.01616, 0.0012927, 0.21325, -0.00075595, 0.0069952,
      0.59709, -0.0016893, 0.0, 0.0, -1.6287, 0.0033142, 0.0, 0.0, 6.8629, -0.013122, 0.0, 0.0, 0.88138, -0.00017886,
      0.0, 0.0, -0.0028904, 3.379e-05, 0.0, 0.0, -0.34426, 0.00010682, 0.0, 0.0]
    - [7.6306e-09, -5.4294e-08, 8.7512e-10, -3.0481e-09, -4.738e-10, 1.0439e-10, -1.4223e-09, 5.9969e-09, 1.5069e-08,
      2.8856e-10, -1.3474e-10, -1.366e-11, -8.6612e-10, -5.0859e-08, -5.7607e-10, 2.1508e-10, 5.6664e-11, -2.3914e-12,
      3.7715e-09, 1.2119e-09, -6.436e-10, -1.66e-10, 6.9428e-12, 0.0, -1.0131e-09, -3.4599e-10, 6.5138e-11, -6.5374e-12,
      0.0, 0.0, 1.9132e-09, -2.9046e-10, 2.7688e-12, 0.0, 0.0, 0.0, 1.1456e-10, -1.7256e-11, 0.0, 0.0, 0.0, 0.0,
      -4.5587e-08, 6.897e-09, 1.3979e-08, 1.8925e-09, -5.7643e-11, 2.1088e-11, -4.011e-08, -1.0778e-07, 4.4759e-09,
      -2.7735e-09, -2.1001e-10, 9.5015e-12, -3.9508e-08, 3.6977e-08, 2.3332e-09, 1.7411e-10, 4.9735e-12, 0.0, -1.7161e-08,
      -7.4826e-09, 7.5637e-10, 2.1119e-11, 0.0, 0.0, 4.5983e-09, -4.6993e-09, 2.7185e-11, 0.0, 0.0, 0.0, 8.5638e-10,
      -2.9142e-10, 0.0, 0.0, 0.0, 0.0, 1.9962e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 4.5657e-09, -6.5024e-08, -1.1054e-09,
      -4.2932e-09, -6.0536e-10, -8.2707e-11, -2.419e-09, 1.1925e-08, 2.0257e-08, 2.3867e-09, -1.2559e-10, 0.0, -1.1221e-08,
      -5.2333e-08, -5.1429e-09, -6.6847e-10, 0.0, 0.0, 1.3441e-09, 6.9879e-09, 7.6108e-10, 0.0, 0.0, 0.0, -1.0714e-09,
      -2.653e-09, 0.0, 0.0, 0.0, 0.0, 2.3264e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.0559e-08, -1.093e-08, 1.4414e-09,
      -8.7603e-10, -3.2788e-10, -1.4342e-08, -1.3165e-08, 5.7277e-09, 2.3839e-09, 0.0, -2.0319e-08, -1.2359e-09,
      -4.6367e-09, 0.0, 0.0, -3.288e-09, 8.533e-09, 0.0, 0.0, 0.0, -1.0578e-09, 0.0, 0.0, 0.0, 0.0, 1.0464e-09,
      -2.8611e-11, 8.6201e-10, 6.2399e-10, -3.9212e-09, -3.9982e-09, -7.2642e-10, 0.0, -6.0679e-09, 1.1209e-08,
      0.0, 0.0, -6.194e-09, 0.0, 0.0, 0.0, 3.0779e-10, 5.1599e-11, 1.0915e-10, -3.2796e-10, 6.4487e-11, 0.0, -4.3111e-10,
      0.0, 0.0, 6.0484e-10, -1.488e-10, -3.8419e-10, -2.4638e-10, -7.4787e-10, 3.0382e-10, -1.8964e-09, 4.5909e-10,
      4.9106e-11, 3.2866e-11, -1.4568e-11, -2.7985e-11, 2.0214e-09, -1.0595e-09, 1.5014e-09, 1.3118e-10, 2.105e-09,
      -1.4909e-09, 4.6267e-10, 2.3496e-10, -4.2006e-10, 1.5514e-10, -2.6736e-10, 4.3098e-11, -3.295e-09, 3.5791e-09,
      -6.0383e-09, 3.6707e-09, -6.2396e-09, 2.1375e-09, -8.8492e-10, 1.3065e-09, -1.9348e-09, 2.4741e-10, -2.1497e-10,
      -4.8478e-10, -1.1568e-09, -7.2002e-11, -5.282e-10, -9.6877e-10, -2.3566e-09, 3.4546e-09, -1.9349e-11, -4.5923e-10,
      8.043e-10, -2.671e-10, 6.4075e-10, -2.233e-10, 2.2893e-10, -9.638e-11, 3.0676e-10, -6.6523e-10, 1.8066e-10,
      1.0398e-09, 8.5305e-11, -4.7034e-11, 8.6524e-11, 1.4743e-11, -7.955e-11, 1.8243e-11, 4.672e-11, 2.6804e-10,
      -4.7348e-10, 8.002e-10, 1.5302e-10, -1.6012e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.21026, 0.082499, -0.26654,
      -0.31922, 0.0029577, -0.13728, -0.33553, -0.11345, 0.012682, -0.20155, 0.085015, -0.0088976, 0.0062488, 0.0012666,
      0.00033002, 0.023565, 0.0012912, 0.0, 0.0, -0.083114, 0.0031533, 0.0, 0.0, 0.46922, -0.029184, 0.0, 0.0, 0.041744,
      -0.00552, 0.0, 0.0, -0.016187, -0.00023845, 0.0, 0.0, -0.0092574, 0.0030152, 0.0, 0.0]
    choice_of_form:
    - [4.5577e-08, -6.3956e-08, 8.0372e-09, 1.0982e-09, 2.4112e-10, 7.2006e-11, -7.1337e-08, 1.685e-08, -1.7614e-08,
      -1.9733e-09, -1.575e-10, -2.1819e-11, -8.3711e-09, 2.1628e-08, 4.4177e-09, 1.0598e-09, 1.0897e-10, -3.1138e-12,
      -1.9334e-08, -5.7866e-09, -6.3422e-10, -9.2588e-11, 2.7621e-12, 0.0, -1.5101e-09, 4.3868e-12, -2.4033e-11,
      -2.7365e-12, 0.0, 0.0, -3.3475e-10, -1.6351e-10, -6.1632e-14, 0.0, 0.0, 0.0, 3.5837e-11, 2.5742e-12, 0.0,
      0.0, 0.0, 0.0, -1.8419e-07, 1.9415e-07, -1.7804e-08, 1.8189e-09, 4.5517e-10, 1.221e-10, -1.0966e-07, 5.3405e-08,
      3.0491e-09, -1.1223e-09, -3.0224e-10, 6.0447e-12, -9.9328e-08, 1.9663e-08, 2.1438e-09, 8.7416e-11, -2.0143e-11,
      0.0, -1.5961e-08, -3.1433e-09, 1.943e-10, -4.0426e-12, 0.0, 0.0, -3.904e-09, -8.4289e-10, -1.2176e-11, 0.0,
      0.0, 0.0, -9.5919e-11, 1.0033e-10, 0.0, 0.0, 0.0, 0.0, 5.1674e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 5.0035e-08, 9.5988e-09,
      -3.5254e-09, 3.4766e-10, 1.2887e-10, 2.8678e-11, -4.708e-08, 5.7779e-09, -9.8634e-09, -4.2292e-10, 1.07e-10,
      0.0, -1.9173e-08, 1.5175e-08, 3.781e-10, -2.2534e-11, 0.0, 0.0, -2.0287e-08, -1.1257e-09, 3.4467e-10, 0.0,
      0.0, 0.0, -2.3729e-09, -1.1416e-09, 0.0, 0.0, 0.0, 0.0, -3.0418e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.9308e-08,
      -1.874e-08, 1.7713e-09, -4.4077e-10, -1.1997e-10, -7.4161e-08, 4.2613e-08, -1.3244e-09, -3.7353e-10, 0.0,
      -3.1664e-08, 1.1829e-09, -1.0564e-10, 0.0, 0.0, -3.5114e-09, 4.2547e-10, 0.0, 0.0, 0.0, -1.5392e-09, 0.0,
      0.0, 0.0, 0.0, -6.8777e-09, 7.8547e-09, -2.0958e-09, -1.7379e-10, -6.5957e-09, 4.9189e-09, 1.6501e-09, 0.0,
      -5.8011e-09, -1.6337e-09, 0.0, 0.0, -2.1612e-09, 0.0, 0.0, 0.0, -2.2502e-10, 1.7021e-09, -8.0426e-10, 4.1073e-10,
      -1.5758e-09, 0.0, 5.1307e-10, 0.0, 0.0, -8.3228e-10, 1.4959e-09, -4.1211e-10, 2.8445e-10, -4.8662e-10, -8.3767e-11,
      2.0089e-09, -2.315e-09, 3.7319e-10, -7.9811e-10, -2.0758e-10, 3.7183e-10, -2.903e-09, -7.4982e-10, -3.0479e-09,
      4.5266e-09, -7.572e-10, -4.4152e-11, 1.9938e-10, -2.4313e-09, 3.4367e-09, -1.2669e-09, 1.7477e-09, -2.7355e-10,
      2.5903e-08, 7.9825e-08, 1.0885e-08, -5.9252e-08, 1.2105e-08, 1.2787e-09, -2.9295e-09, 3.953e-09, -3.4441e-09,
      1.4183e-09, -4.4097e-10, -1.0468e-09, -6.7313e-09, -1.3822e-08, -4.1203e-09, 1.2459e-08, -4.7256e-09, 9.8141e-10,
      3.0122e-10, 6.2055e-10, -1.2271e-09, 6.2264e-10, -9.0326e-10, 1.0642e-11, 1.1267e-09, -2.3343e-09, -2.0914e-10,
      2.1353e-10, -1.9667e-10, -5.2654e-10, 7.8529e-10, -9.6268e-10, 1.1523e-09, 2.213e-10, -7.3556e-11, -3.4118e-11,
      -7.3719e-10, 3.2409e-09, 4.5219e-10, -2.2294e-09, 1.5215e-09, 3.1301e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -19.051,
      -0.34969, -0.2598, 0.017812, -0.0035579, 32.981, 1.9875, 0.085175, -0.0034961, -9.4456, 0.018104, 0.0028158,
      -0.31247, 1.8509e-05, -0.0023003, -0.51059, 0.0011771, 0.12299, -0.00012803, -0.066465, -0.00023645, -0.0080632,
      2.2675e-05, 9.5951, -0.010069, -0.46886, 0.00061151, -1.1913, 0.0044497, -0.14067, 0.00017579, -0.079331,
      -0.00015038, -0.15829, 0.00019002, 0.30453, -0.0015149, 0.0, 0.0]
    - [-4.6526e-08, 3.2593e-08, -6.7336e-09, -2.8462e-10, -9.9485e-11, 1.7628e-11, -1.4011e-07, 5.528e-08, 5.33e-09,
      4.2393e-10, -8.2546e-11, 3.1444e-11, -1.6931e-07, -9.5202e-10, -1.6744e-09, -2.4095e-10, -9.5316e-11, 2.8114e-12,
      -7.306e-08, 1.005e-08, 4.7886e-10, 1.1717e-10, -2.7332e-13, 0.0, -1.3115e-08, -9.1079e-10, 5.7671e-12, 1.0781e-13,
      0.0, 0.0, -9.9226e-10, 2.7571e-11, -3.0241e-13, 0.0, 0.0, 0.0, 7.6941e-11, -2.819e-11, 0.0, 0.0, 0.0, 0.0,
      -8.4947e-07, -4.3558e-08, 9.9517e-09, -1.5125e-09, -2.2371e-10, 6.82e-11, -1.2815e-06, -2.5076e-08, 1.2113e-09,
      -4.279e-10, -1.1394e-10, 3.1832e-11, -5.9312e-07, 1.3428e-08, 1.1364e-09, 4.9934e-10, -5.0821e-11, 0.0, -1.9802e-07,
      -1.238e-08, -6.2908e-10, -1.4801e-11, 0.0, 0.0, -4.5963e-08, 2.46e-10, 6.7605e-11, 0.0, 0.0, 0.0, -1.145e-09,
      4.7124e-10, 0.0, 0.0, 0.0, 0.0, 5.3831e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.0326e-08, 3.098e-08, -3.6185e-09,
      2.7479e-10, -2.3727e-11, 5.0203e-11, -2.2194e-07, 4.7182e-08, 4.7732e-09, -5.7668e-10, -2.885e-10, 0.0, -2.2456e-07,
      -3.2368e-09, 4.6458e-10, 7.1849e-10, 0.0, 0.0, -9.6249e-08, 7.0229e-09, -7.5212e-10, 0.0, 0.0, 0.0, -1.302e-08,
      4.254e-10, 0.0, 0.0, 0.0, 0.0, -1.1887e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.215e-07, -1.7339e-08, 3.0987e-09,
      -6.2715e-10, -1.4787e-10, -4.7985e-07, -1.8501e-08, 4.6167e-09, 2.7524e-10, 0.0, -2.2332e-07, -4.7588e-09,
      3.026e-10, 0.0, 0.0, -6.8406e-08, -4.5261e-09, 0.0, 0.0, 0.0, -1.5603e-08, 0.0, 0.0, 0.0, 0.0, -2.5131e-08,
      1.0274e-08, 1.5938e-09, -1.393e-10, -6.5616e-08, -7.1437e-09, 1.0194e-09, 0.0, -4.9222e-08, -4.2876e-09, 0.0,
      0.0, -2.1689e-08, 0.0, 0.0, 0.0, 3.694e-10, 2.9943e-09, 1.7882e-10, -1.6818e-10, 1.983e-10, 0.0, 6.2944e-11,
      0.0, 0.0, 1.3793e-09, 4.9946e-09, -2.8907e-09, 2.9695e-10, -4.6243e-09, -5.6541e-10, -1.0867e-08, -1.5844e-08,
      -8.2747e-09, -3.0116e-09, -5.4053e-09, 5.4781e-10, 2.0672e-08, 2.2704e-08, 2.0048e-08, 7.2563e-09, 1.6449e-08,
      9.966e-10, -5.9877e-10, -4.3858e-09, 5.8445e-09, -2.4462e-09, 3.9085e-09, -6.1818e-10, -4.0064e-08, -3.2869e-08,
      -4.6792e-08, -5.3357e-09, -2.261e-08, -1.7396e-09, -1.1036e-08, 2.2661e-08, -2.1022e-08, 7.8754e-09, -1.3838e-08,
      8.0007e-10, -1.6333e-08, -1.2399e-08, -2.487e-08, -9.5613e-09, -1.163e-08, -4.787e-09, 1.6798e-09, 4.6115e-10,
      -3.4826e-10, 1.1047e-09, -4.1136e-09, 3.7161e-10, 7.9982e-09, 1.3182e-09, 8.1441e-09, 1.5827e-09, 3.1765e-09,
      3.1506e-09, 3.1148e-09, -2.2198e-09, 3.5257e-09, -5.2754e-10, 5.9299e-10, -1.1218e-10, -5.4491e-09, 2.4568e-09,
      -2.1904e-09, 2.5314e-10, 3.6633e-09, -1.4267e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.4841, -0.038615, 0.15939,
      -0.11286, 0.011356, -2.5779, 1.6428, 0.044403, -0.0077025, 1.3917, 0.060244, 0.00033515, 0.033499, 0.00048691,
      -9.3996e-05, 0.0016053, 0.0013367, 0.1166, 0.00025813, -0.097017, 0.00098477, 0.011947, 1.3841e-05, -1.2253,
      -0.0099865, 0.075323, -0.0001398, 0.098578, -0.0023256, 0.023453, -3.7846e-05, 0.0048713, 0.00012015, 0.025838,
      -3.8803e-05, -0.030612, 0.00077091, 0.0, 0.0]
    - [-2.4094e-09, 8.7213e-08, 1.1773e-08, 8.2568e-09, 2.2523e-09, 4.653e-10, -5.6465e-08, 2.5472e-08, -5.3774e-08,
      -1.5802e-08, -2.2029e-09, -2.7187e-10, 1.6364e-08, 1.0195e-07, 3.1266e-08, 7.3733e-09, 7.5173e-10, -1.4985e-11,
      -1.8102e-08, -3.7723e-08, -7.4519e-09, -8.3092e-10, 2.9257e-11, 0.0, 6.6044e-09, 7.5059e-09, -7.4511e-11,
      -1.882e-11, 0.0, 0.0, -1.3664e-09, -1.0476e-09, 6.6644e-12, 0.0, 0.0, 0.0, 1.9961e-10, 1.5003e-11, 0.0, 0.0,
      0.0, 0.0, -4.165e-08, 2.57e-07, -1.8419e-08, 3.9036e-09, 2.4445e-09, 3.5529e-10, -1.5973e-07, 2.1076e-07,
      -6.4771e-08, -1.1429e-08, -6.1989e-10, 2.7351e-11, -2.2916e-08, 1.3134e-07, 1.6581e-08, 1.7199e-09, -3.5406e-11,
      0.0, -2.7482e-08, -9.5624e-09, 5.3846e-10, -4.5743e-11, 0.0, 0.0, 1.4255e-09, -1.2878e-09, -7.9584e-11, 0.0,
      0.0, 0.0, 1.4949e-10, -1.3156e-10, 0.0, 0.0, 0.0, 0.0, 9.8025e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.2791e-08, 4.389e-08,
      -1.3267e-08, -5.6622e-11, 1.0386e-09, 2.0151e-10, -3.3491e-08, 1.3452e-07, -2.1257e-08, -2.1091e-09, 6.8708e-10,
      0.0, -1.0806e-08, 4.2772e-08, 6.2297e-10, -1.9139e-09, 0.0, 0.0, 7.0761e-10, 7.6603e-09, 3.7493e-09, 0.0,
      0.0, 0.0, -1.1117e-09, -4.3963e-09, 0.0, 0.0, 0.0, 0.0, -3.2232e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -3.0381e-08,
      7.5852e-08, -1.8494e-08, -1.2569e-09, 4.1452e-11, -2.9151e-08, 1.192e-07, -5.3384e-10, 1.9712e-09, 0.0, -2.5453e-08,
      7.4776e-09, -2.9478e-09, 0.0, 0.0, 2.1093e-09, 2.4593e-09, 0.0, 0.0, 0.0, -5.4377e-10, 0.0, 0.0, 0.0, 0.0,
      -1.3063e-08, 5.1252e-09, -3.8983e-09, 1.2002e-10, -5.4663e-09, 2.3848e-08, 3.6618e-10, 0.0, -3.5196e-09, -2.7476e-10,
      0.0, 0.0, 1.2941e-09, 0.0, 0.0, 0.0, -1.2625e-09, -1.0691e-09, 1.1234e-11, -5.2881e-10, -3.9425e-11, 0.0,
      9.8666e-10, 0.0, 0.0, -2.7651e-09, -1.0575e-09, -1.4899e-09, 2.1024e-09, 3.6996e-10, 2.1185e-11, 7.495e-09,
      4.9219e-09, 4.7094e-09, -1.6386e-10, -2.264e-09, 1.3463e-09, -9.1133e-09, -5.3185e-09, -9.7085e-09, -1.5319e-09,
      1.2195e-09, -1.3428e-09, 1.8276e-09, -2.2324e-09, 5.5506e-09, -2.6024e-09, 2.6393e-09, 4.3494e-11, -2.4181e-09,
      -3.8809e-09, -2.2154e-09, 8.0913e-09, 5.911e-09, 1.1637e-09, -1.453e-09, 1.2751e-08, -4.471e-09, -6.6409e-10,
      -1.2994e-08, -5.0749e-09, 1.7692e-09, 2.7183e-09, -2.6305e-09, 3.4876e-09, 7.7605e-09, 2.192e-09, -3.6058e-10,
      1.5612e-09, 2.0275e-10, 9.202e-10, -6.1204e-09, -1.254e-10, 1.0918e-09, -3.5991e-09, 5.6134e-10, 2.3621e-09,
      3.7477e-09, 1.0602e-09, 7.7075e-10, 7.5477e-10, 2.5038e-10, -6.902e-10, 9.4751e-10, 1.9793e-10, -1.4792e-09,
      -5.4355e-10, -1.9974e-10, -2.2408e-09, -1.7234e-10, -1.0139e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.5402, 1.7121,
      -1.8362, 0.58929, -0.0099615, -4.6004, 1.3328, 0.051521, -0.0017085, 2.9482, 0.0028379, 0.0019128, 0.083145,
      -0.00082768, 0.00057133, 0.15745, -0.0012936, -0.058113, 0.00034547, 0.0087359, 0.0032009, -0.048164, 0.00020218,
      -0.75518, -0.015427, -0.086144, 0.00060112, 0.12448, -0.00026516, 0.0083851, 6.1719e-05, 0.026006, -0.00028292,
      0.024212, 2.1617e-05, -0.019332, 3.2443e-05, 0.0, 0.0]
    - [-9.5974e-08, 5.9903e-08, -2.5765e-08, 1.5064e-09, -6.6583e-10, 1.5678e-10, -2.3527e-08, 2.7143e-07, -2.0202e-08,
      4.3659e-09, 3.4156e-10, 1.7051e-10, -1.636e-08, 1.3857e-07, -1.23e-08, -2.4711e-09, -2.9257e-10, 5.8652e-12,
      -7.072e-09, 5.593e-08, 3.9117e-09, 2.9962e-10, -2.299e-11, 0.0, -6.3043e-09, -2.1075e-09, -4.0213e-11, 4.332e-12,
      0.0, 0.0, -9.1224e-11, 8.6354e-12, 3.5928e-12, 0.0, 0.0, 0.0, -1.076e-10, 9.3011e-12, 0.0, 0.0, 0.0, 0.0,
      1.2176e-07, 6.4826e-07, -2.8351e-08, 1.8185e-09, 7.121e-10, 2.9547e-10, -5.7072e-08, 6.5499e-07, -5.3606e-08,
      -1.0905e-09, -3.1694e-10, 6.2926e-11, -3.4787e-08, 2.8646e-07, -6.9056e-10, 3.9199e-10, -2.1663e-11, 0.0,
      -5.1284e-09, 4.1461e-08, 7.6751e-10, 2.3428e-11, 0.0, 0.0, 4.2692e-09, 7.1133e-09, -5.386e-11, 0.0, 0.0, 0.0,
      -1.0737e-09, -1.0644e-09, 0.0, 0.0, 0.0, 0.0, -1.9327e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2539e-07, 6.9505e-08,
      -2.1334e-08, 3.7258e-09, -4.0388e-10, 2.8477e-10, -3.5944e-08, 3.1012e-07, -2.5584e-08, -6.8483e-11, -4.664e-10,
      0.0, -6.3475e-09, 1.6882e-07, -1.3076e-09, 1.3452e-09, 0.0, 0.0, -7.3973e-09, 4.1443e-08, -7.0099e-10, 0.0,
      0.0, 0.0, -3.4288e-09, 2.0016e-09, 0.0, 0.0, 0.0, 0.0, -6.6585e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.8639e-08, 2.1832e-07,
      -1.3094e-08, -2.2562e-10, -3.5261e-10, -7.7741e-09, 2.4582e-07, -9.403e-10, 1.0744e-09, 0.0, -1.4531e-08,
      6.6676e-08, -1.3396e-09, 0.0, 0.0, 5.7663e-09, 1.5634e-08, 0.0, 0.0, 0.0, 1.7177e-09, 0.0, 0.0, 0.0, 0.0,
      -4.0529e-08, -1.8274e-08, -2.3302e-10, -7.632e-10, -1.3821e-08, 4.231e-08, 1.8473e-09, 0.0, 4.9373e-09, 1.2089e-08,
      0.0, 0.0, 5.3284e-09, 0.0, 0.0, 0.0, -5.1639e-09, -9.6772e-09, 6.2423e-10, -3.3154e-09, -2.5257e-09, 0.0,
      2.7859e-09, 0.0, 0.0, -1.1064e-08, -1.1773e-08, -6.6152e-09, 2.804e-09, 1.5423e-09, 1.9276e-09, 3.1994e-08,
      3.4475e-08, 2.2441e-08, 3.2778e-09, -1.6726e-09, 2.0258e-09, -3.8732e-08, -2.9046e-08, -3.8629e-08, -5.6357e-09,
      -7.8364e-09, -3.3769e-09, 3.6161e-09, -1.1781e-08, 1.3444e-08, -4.6492e-09, 8.2894e-09, -7.5538e-10, 2.1841e-08,
      3.272e-08, 2.8482e-08, -1.145e-08, 1.2611e-08, -2.2786e-09, -9.2566e-09, -1.8104e-08, -2.0614e-08, 4.792e-10,
      -6.636e-09, -6.7314e-09, 1.5279e-08, 3.6367e-08, 9.4752e-09, 1.0557e-08, 6.8353e-09, 4.9267e-09, -1.0759e-09,
      9.1496e-10, -4.6766e-09, 2.528e-09, -7.8357e-09, 7.8963e-10, 2.873e-09, 4.5142e-09, 3.4459e-09, 4.1546e-09,
      2.3161e-09, 1.5037e-09, -5.5793e-10, -1.4709e-09, 2.0187e-09, 3.1301e-10, -5.449e-10, -2.4542e-10, -2.9616e-09,
      -7.1995e-09, -2.5957e-09, -6.6549e-09, 2.8012e-09, -1.7116e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1878, -0.27422,
      0.79564, -0.22427, 0.01357, 0.69697, 5.8854, -0.35412, 0.0022774, 1.813, 0.15456, -0.0099627, 0.053673, 0.00059298,
      0.00048516, 0.087534, 0.0032328, 0.059833, 0.00031709, -0.23565, 0.0041425, 0.047337, 3.5076e-05, -0.14492,
      -0.02783, 0.16749, -0.00020029, -0.074979, -0.0041719, 0.017643, -8.051e-05, -0.010562, -0.00044398, 0.016904,
      -0.00011039, -0.0024652, 0.0015714, 0.0, 0.0]
    - [2.396e-07, 1.089e-07, -4.3737e-09, -5.7242e-10, -1.2332e-10, 4.7019e-11, 4.1381e-08, 4.9371e-08, -4.3711e-09,
      7.5396e-10, 1.6717e-10, 5.1276e-11, -4.0891e-09, 1.0504e-08, -2.3766e-09, -5.9423e-10, -8.2565e-11, 9.6292e-13,
      5.3443e-09, 5.9081e-09, 9.7001e-10, 1.0051e-10, -4.9102e-12, 0.0, 8.309e-10, -9.9953e-10, -9.0615e-12, 1.4579e-12,
      0.0, 0.0, 6.6597e-10, 9.0211e-11, -1.9699e-13, 0.0, 0.0, 0.0, -2.7011e-11, -1.0744e-12, 0.0, 0.0, 0.0, 0.0,
      -4.8784e-07, -2.2078e-07, -1.1653e-08, 2.1133e-09, 3.5233e-10, 7.0731e-11, -6.7469e-08, 6.5329e-08, -1.6785e-08,
      -1.1367e-09, -1.2955e-10, 8.3586e-12, 6.24e-08, 4.278e-08, 1.611e-09, 2.2764e-10, -6.5904e-12, 0.0, 1.2575e-08,
      -2.2049e-09, 8.3104e-11, -4.7327e-12, 0.0, 0.0, 6.0163e-09, 9.1431e-10, -3.8763e-12, 0.0, 0.0, 0.0, -1.5297e-10,
      -9.8416e-11, 0.0, 0.0, 0.0, 0.0, -5.2612e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 3.1701e-07, 1.6354e-07, -4.0435e-09,
      -5.3897e-10, -4.24e-11, 3.83e-11, 5.3305e-08, 5.8606e-08, -5.2216e-09, -1.3822e-10, -6.3837e-11, 0.0, -8.3151e-09,
      1.0261e-08, 2.5831e-10, 3.7057e-10, 0.0, 0.0, 6.2018e-09, 1.9949e-09, -2.7295e-10, 0.0, 0.0, 0.0, 1.6153e-09,
      1.6478e-10, 0.0, 0.0, 0.0, 0.0, 5.7033e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.036e-07, -1.3217e-07, -6.7518e-09,
      1.8955e-10, -1.6137e-10, -4.6027e-08, 3.6268e-08, 7.4237e-10, 5.8476e-10, 0.0, 1.3194e-08, 4.3322e-09, -1.1632e-09,
      0.0, 0.0, 7.24e-09, 1.2913e-09, 0.0, 0.0, 0.0, 1.7028e-09, 0.0, 0.0, 0.0, 0.0, 1.1307e-07, 1.445e-07, -4.8264e-10,
      -3.7211e-10, 4.9507e-08, 1.6705e-09, 3.841e-10, 0.0, -7.2013e-09, -4.6992e-09, 0.0, 0.0, 1.3646e-09, 0.0,
      0.0, 0.0, 1.3028e-08, 3.0034e-08, 3.125e-10, 9.8204e-09, -1.976e-09, 0.0, -4.5681e-09, 0.0, 0.0, 2.1809e-08,
      3.5081e-08, 1.0613e-08, -9.2582e-10, -4.7022e-09, -1.2556e-09, -4.9414e-08, -7.4903e-08, -2.0323e-08, 4.3504e-09,
      1.3442e-08, 3.2654e-09, 2.3862e-08, 2.9141e-08, 1.8525e-09, -5.944e-09, -1.3545e-08, -2.0857e-09, 2.1996e-08,
      3.0494e-08, 1.0915e-08, 4.2615e-10, -1.6789e-09, -4.7148e-10, -8.8844e-08, -1.8479e-07, -8.5514e-08, 3.5616e-09,
      8.8547e-09, 2.2847e-09, 1.3258e-07, 3.6044e-07, 1.6965e-07, -5.3537e-09, -2.7476e-09, -1.3831e-08, -7.2173e-08,
      -1.7491e-07, -7.5479e-08, 3.723e-09, 1.0953e-08, 6.5616e-09, -2.3542e-09, 1.7572e-08, 8.2023e-09, 4.536e-10,
      -2.1668e-09, -5.2755e-10, -2.2243e-08, -7.1121e-08, -2.9727e-08, 6.5298e-10, 4.27e-09, 3.3114e-09, 3.7247e-09,
      9.2893e-10, 6.9231e-10, 2.6274e-10, -7.9666e-10, -1.6112e-10, 1.6775e-08, 4.3973e-08, 1.7034e-08, -1.3869e-09,
      -2.3827e-09, -2.0436e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0976, -0.043584, 0.15784, -0.066, 0.0025266, -0.55734,
      1.5622, -0.10015, 0.00082246, 1.1083, 0.030097, -0.0020489, -0.00092526, 9.0602e-05, -0.0012865, -0.183, 0.0012324,
      0.35442, -0.00075945, -0.066618, 0.00093242, -0.096775, 0.00016073, 0.11256, -0.0049067, -1.2955, 0.0016823,
      0.48585, -0.00081659, -0.03544, 2.2091e-05, 0.17909, -0.0002709, 0.0098877, -4.819e-05, -0.081475, 0.00010021,
      0.0, 0.0]
    - [-9.1366e-08, -4.4315e-08, 3.4673e-10, -3.0811e-09, -1.443e-09, -2.5317e-11, 1.1071e-08, 7.2952e-08, 3.1449e-08,
      2.6729e-09, -3.7135e-10, -1.4347e-10, -1.5589e-09, 5.5494e-09, -7.2809e-10, 2.4758e-10, 2.1326e-10, -3.7511e-12,
      -6.7682e-11, 1.3025e-08, -1.2422e-09, -1.6896e-10, 1.2712e-11, 0.0, 3.7423e-09, 7.9615e-10, 2.4865e-11, -2.6553e-12,
      0.0, 0.0, 2.2168e-09, -4.347e-10, -5.3112e-12, 0.0, 0.0, 0.0, 7.76e-11, -4.2506e-12, 0.0, 0.0, 0.0, 0.0, 7.4382e-08,
      2.5709e-07, 1.6112e-09, -6.8847e-09, -2.3502e-09, -3.1667e-10, -7.1138e-08, 2.3144e-07, 6.5687e-08, 1.0381e-08,
      8.7486e-10, -3.199e-11, -1.2754e-07, -8.2762e-09, -1.844e-08, -2.7949e-09, 6.1281e-11, 0.0, 2.9782e-08, 4.0178e-08,
      5.541e-10, 8.9519e-11, 0.0, 0.0, 2.9486e-09, -2.7343e-09, 3.7754e-11, 0.0, 0.0, 0.0, 7.9667e-10, -9.2954e-11,
      0.0, 0.0, 0.0, 0.0, -3.7439e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.5136e-07, -8.311e-08, -2.3447e-09, -4.7659e-09,
      -1.8197e-09, -6.5184e-11, -2.6131e-08, 1.0372e-07, 3.714e-08, 4.9855e-09, -5.5402e-11, 0.0, -9.3217e-09, 9.3446e-09,
      -7.1163e-09, -1.789e-09, 0.0, 0.0, -1.6117e-09, 2.2943e-08, 8.4831e-10, 0.0, 0.0, 0.0, 2.6511e-09, -1.593e-09,
      0.0, 0.0, 0.0, 0.0, 2.5005e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 8.9965e-09, 7.6385e-08, 6.4512e-09, -6.3956e-10,
      -2.8945e-10, -6.5991e-08, 6.4376e-08, 5.4432e-09, -1.1308e-09, 0.0, -3.7501e-08, 3.1563e-08, 1.8386e-09, 0.0,
      0.0, 2.0485e-09, 9.1125e-10, 0.0, 0.0, 0.0, 2.9005e-09, 0.0, 0.0, 0.0, 0.0, -5.2258e-08, -1.7027e-08, 2.601e-09,
      -1.2483e-10, -3.5539e-08, 1.4842e-08, -2.5991e-10, 0.0, -9.1514e-10, 1.4754e-08, 0.0, 0.0, -4.2256e-09, 0.0,
      0.0, 0.0, -6.753e-09, -8.6639e-09, 2.2122e-10, -6.4941e-09, 7.0263e-10, 0.0, 3.6595e-09, 0.0, 0.0, -1.5749e-08,
      -1.7373e-08, -1.1864e-08, 1.4797e-09, 3.0655e-09, 1.9751e-09, 4.8093e-08, 6.2081e-08, 3.4791e-08, -2.5695e-10,
      -1.0451e-08, -3.1306e-09, -6.5818e-08, -9.8724e-08, -4.9672e-08, -2.005e-09, 9.1655e-09, 3.1162e-09, 1.3087e-08,
      2.1776e-08, 1.482e-08, -4.5863e-10, 4.974e-09, -1.2929e-09, -3.124e-08, -4.3221e-08, -5.4497e-08, -3.9624e-10,
      -6.9309e-09, -8.5156e-09, 4.7415e-08, 1.2923e-07, 4.3669e-08, 3.7198e-09, -1.0821e-08, 2.9257e-09, -8.4542e-09,
      -2.7248e-08, -1.9247e-08, 3.384e-09, -2.77e-09, 7.2106e-10, 2.9752e-09, 3.1537e-09, 4.3198e-09, 2.6918e-10,
      -4.3793e-09, 2.3042e-10, -2.3765e-09, -1.6636e-08, -2.1809e-09, -6.8434e-10, 2.5772e-09, 1.1057e-09, 3.6472e-10,
      1.6305e-09, 1.6222e-09, -1.0077e-09, 1.3616e-09, 3.5454e-10, -1.9716e-09, 4.0559e-09, -1.9282e-09, 4.2177e-10,
      8.4594e-10, -1.4972e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.065176, 0.077758, -0.26815, -0.020313, 0.012324,
      -1.6637, -4.9679, 0.37253, -0.0084397, 0.24855, -0.071201, 0.0039142, -0.0053845, 0.00097183, -6.6414e-05,
      0.11702, -0.00015863, -0.43922, 0.00016076, 0.72696, -0.0065522, -0.18616, -8.8241e-05, 0.57455, 0.025667,
      -0.71504, 0.00077569, 0.083281, 0.0015428, -0.022778, 0.00010544, 0.034376, 0.00028769, -0.00081452, 0.00011303,
      0.028115, -0.00033724, 0.0, 0.0]
    - [7.331e-08, 7.6141e-08, -5.4365e-09, -1.5288e-09, -8.12e-10, 2.6157e-11, 1.4096e-08, 9.9867e-08, 1.155e-08,
      1.6706e-09, -3.438e-10, -7.9656e-11, -8.942e-09, 2.3768e-08, -3.9417e-10, 1.6011e-10, 1.4481e-10, -1.4581e-12,
      9.9584e-09, 8.1359e-09, -6.744e-10, -1.0566e-10, 6.9526e-12, 0.0, 1.5865e-09, -5.5719e-10, -5.7336e-12, -1.7471e-12,
      0.0, 0.0, 1.201e-09, -2.6609e-10, -2.7145e-12, 0.0, 0.0, 0.0, 3.7996e-11, 2.6558e-13, 0.0, 0.0, 0.0, 0.0,
      -3.0257e-07, -1.4286e-07, -1.2444e-08, -4.137e-09, -1.4041e-09, -1.558e-10, -5.9055e-08, 2.6891e-07, 2.9589e-08,
      6.1065e-09, 4.6983e-10, -9.7477e-12, 7.7781e-09, 3.1532e-08, -1.0977e-08, -1.7336e-09, 3.74e-11, 0.0, 1.661e-08,
      2.6398e-08, 6.1085e-10, 5.7243e-11, 0.0, 0.0, 6.9477e-09, -1.5218e-09, 7.0474e-12, 0.0, 0.0, 0.0, 5.3561e-10,
      -8.4812e-11, 0.0, 0.0, 0.0, 0.0, -3.155e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2638e-07, 1.6795e-07, -8.0257e-09,
      -2.5172e-09, -1.1149e-09, 2.2992e-11, 2.4829e-08, 1.2311e-07, 1.603e-08, 3.0747e-09, 7.5359e-12, 0.0, -1.9518e-08,
      2.3571e-08, -4.8088e-09, -1.0628e-09, 0.0, 0.0, 1.4773e-08, 1.4637e-08, 8.0393e-10, 0.0, 0.0, 0.0, 8.2857e-10,
      -2.2949e-09, 0.0, 0.0, 0.0, 0.0, 1.3815e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -7.8485e-08, 2.7469e-08, -4.8303e-10,
      -4.0765e-10, -3.3036e-10, -8.3523e-09, 7.9884e-08, 2.6786e-09, -4.7661e-10, 0.0, -7.6285e-10, 2.614e-08, 5.6326e-10,
      0.0, 0.0, 2.3402e-09, 1.7868e-09, 0.0, 0.0, 0.0, 3.6278e-09, 0.0, 0.0, 0.0, 0.0, 5.1866e-08, 8.2938e-08, 1.3175e-09,
      -1.3392e-10, -5.0981e-09, 7.3876e-09, -1.0465e-10, 0.0, -8.9837e-09, 6.1054e-09, 0.0, 0.0, 3.1498e-09, 0.0,
      0.0, 0.0, 7.9349e-09, 2.0854e-08, 3.711e-10, 1.1079e-09, -3.4942e-09, 0.0, -4.5986e-09, 0.0, 0.0, 1.9678e-08,
      3.8344e-08, 5.4154e-09, -1.4695e-09, -6.4595e-09, -4.7797e-10, -6.397e-08, -1.2109e-07, -2.5238e-08, 8.3931e-09,
      2.1437e-08, 4.2393e-09, 9.3944e-08, 1.7564e-07, 5.3337e-08, -1.1606e-08, -3.5083e-08, -6.716e-09, -1.9945e-08,
      -3.9014e-08, -1.9454e-08, -2.547e-10, 1.1559e-08, 5.2008e-10, 2.6503e-08, 7.6557e-08, 2.8569e-08, 6.9447e-09,
      -1.0435e-09, -5.301e-09, -7.3784e-08, -1.5665e-07, -7.7455e-08, -1.7281e-09, -2.2412e-09, 7.0078e-09, 9.8947e-09,
      3.4436e-08, 1.7918e-08, 7.3209e-09, 6.6059e-09, 4.9182e-10, -2.7491e-09, -4.8996e-09, 3.2021e-09, -2.297e-10,
      -3.5155e-09, 2.8802e-10, 7.0101e-09, 1.0671e-08, 9.4701e-09, 2.0245e-09, 2.8648e-09, 2.6239e-10, 2.2066e-09,
      -3.7352e-10, 6.2558e-11, -5.3974e-10, 6.5169e-10, 2.9641e-10, -2.2394e-09, -6.4518e-11, -6.451e-09, -1.9603e-09,
      -1.7202e-09, -1.1801e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.32979, 0.074, -0.15483, -0.002576, 0.0074158, 1.689,
      -1.7694, 0.21968, -0.0052162, -0.5573, -0.0087163, 0.001495, -0.015007, 0.00079455, -0.00053813, -0.24624,
      0.0014867, 0.69219, -0.0019157, -0.98052, -0.00082638, 0.25808, -0.00054509, -1.0377, 0.01419, 0.97473, -0.0011815,
      -0.13558, -0.00029556, 0.021418, 1.8509e-05, -0.054615, 7.4876e-05, -0.0085138, 5.2433e-05, -0.0032653, 0.00025144,
      0.0, 0.0]
    - [3.9547e-08, -4.8278e-08, -6.8314e-09, 2.6753e-09, -2.1879e-11, -1.1021e-10, 4.3032e-08, 1.0684e-07, -1.1625e-08,
      -3.2354e-10, -3.2801e-11, -8.5977e-11, -5.1151e-08, 8.7487e-08, -2.5487e-09, 1.2527e-09, 2.5726e-10, 6.9372e-12,
      -5.921e-09, 2.7677e-08, -2.259e-09, -3.1015e-10, -1.8528e-12, 0.0, -1.1689e-08, 8.0829e-09, 7.7094e-11, 3.5092e-14,
      0.0, 0.0, -6.3298e-09, -1.7604e-10, 8.3989e-12, 0.0, 0.0, 0.0, -4.6208e-11, 1.2829e-11, 0.0, 0.0, 0.0, 0.0,
      2.0184e-08, 1.3742e-07, 1.9399e-08, -1.776e-09, -6.5462e-11, -1.2323e-10, 3.5573e-08, -2.7171e-08, 1.8287e-08,
      7.1883e-09, 4.2158e-10, 3.1891e-11, 7.2368e-08, 1.3503e-08, -1.4005e-08, -1.3038e-09, -4.7576e-11, 0.0, -6.3241e-08,
      4.4153e-08, 3.1057e-11, 1.0574e-10, 0.0, 0.0, -2.5184e-08, 4.0923e-09, -2.2568e-11, 0.0, 0.0, 0.0, -3.7623e-10,
      -5.4929e-10, 0.0, 0.0, 0.0, 0.0, -1.8548e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.0448e-08, -6.9355e-08, -2.054e-10,
      2.6995e-09, -3.2677e-11, 3.7706e-11, 8.9138e-08, 8.8006e-08, -1.2958e-08, 1.1073e-09, 3.6278e-11, 0.0, -3.3775e-08,
      9.3751e-08, -2.5033e-09, -7.3057e-10, 0.0, 0.0, 9.06e-10, 3.1023e-08, 1.4589e-09, 0.0, 0.0, 0.0, -1.2999e-08,
      4.1601e-09, 0.0, 0.0, 0.0, 0.0, -6.1192e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8962e-08, 5.4757e-08, 1.7658e-08,
      2.122e-09, 4.6255e-10, 2.2406e-08, -6.5435e-08, -8.1994e-09, -3.415e-09, 0.0, 5.2634e-08, 3.9482e-08, 5.9812e-09,
      0.0, 0.0, -2.9774e-08, 5.9084e-10, 0.0, 0.0, 0.0, -5.8498e-09, 0.0, 0.0, 0.0, 0.0, 5.5781e-08, -9.487e-09,
      6.7535e-09, 1.3363e-09, 5.0412e-08, -3.4185e-08, -2.0619e-09, 0.0, 1.6799e-08, 2.8499e-09, 0.0, 0.0, 8.0434e-09,
      0.0, 0.0, 0.0, 5.2797e-09, -3.5095e-09, 7.5605e-10, 8.7198e-09, -5.3018e-09, 0.0, 4.2896e-10, 0.0, 0.0, 8.5132e-09,
      -3.2282e-09, 9.829e-09, -4.3601e-09, 1.132e-09, 1.4915e-09, -1.6287e-08, 4.5567e-09, -1.6452e-08, 6.1675e-09,
      2.0115e-09, -1.3551e-09, 1.2681e-09, 1.46e-08, -6.2029e-09, 1.9958e-09, -6.0321e-09, 1.9804e-09, 9.529e-09,
      -2.0889e-08, 1.3679e-08, -4.011e-09, -2.1675e-09, -1.413e-09, 1.1345e-08, -2.9646e-08, 3.4796e-08, 4.0181e-10,
      1.6602e-08, 6.5503e-09, 3.0945e-08, 6.3333e-08, 3.6909e-08, -6.0219e-09, 1.3478e-08, -3.1516e-09, -9.5992e-09,
      -1.4561e-08, -1.2747e-08, -4.633e-10, 9.1668e-09, -1.8902e-09, -6.1224e-09, 1.059e-08, -6.8402e-09, 1.566e-09,
      -4.9879e-09, 7.2738e-10, -8.9313e-09, -1.1175e-08, -1.2592e-08, 3.9375e-10, 1.9994e-09, -3.9506e-10, 9.6412e-10,
      2.8232e-09, -3.2741e-10, -5.3963e-10, 4.1809e-10, 5.9019e-10, 7.9238e-09, -2.3295e-09, 1.1806e-08, 3.4107e-10,
      -1.4028e-09, 3.2521e-12, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9476, 0.45007, 0.31136, 0.42438, 0.0014262, 3.1752,
      -2.3556, 0.30677, 0.0024933, -3.5092, -0.033792, 0.0028965, -0.065935, -0.00038307, 0.00028614, -0.072175,
      -0.0022524, -0.054515, -6.5458e-06, -0.044056, 0.0025387, 0.16035, -2.6233e-05, -0.95805, -0.0069951, 0.39417,
      -0.00030192, 0.10425, -0.0024253, 0.0046261, 8.4815e-05, 0.0065779, -0.00047046, -0.049043, 0.00015972, -0.043076,
      0.0012824, 0.0, 0.0]
    - [8.5258e-08, -2.2573e-08, 3.4902e-09, -2.2545e-09, 6.1208e-10, 2.6951e-11, 8.7375e-08, 1.2678e-07, 1.8868e-11,
      -3.4593e-09, -2.5291e-10, -3.9576e-11, -6.9865e-09, 3.306e-08, 7.0896e-09, 1.2392e-09, 5.954e-11, -4.305e-12,
      -1.5363e-08, 7.0943e-09, -9.6971e-10, -4.1638e-11, 1.0018e-12, 0.0, 1.028e-08, 4.6754e-09, -1.5112e-12, 7.9338e-13,
      0.0, 0.0, 5.1982e-09, -1.157e-10, -7.0339e-13, 0.0, 0.0, 0.0, 7.0756e-11, -2.3494e-12, 0.0, 0.0, 0.0, 0.0,
      -1.8144e-07, 1.0354e-07, 2.8359e-08, 6.7123e-09, 1.2935e-09, 3.0685e-11, -2.5198e-07, -1.5071e-07, -6.7759e-09,
      -4.3967e-09, -1.386e-10, -6.5722e-12, 1.7737e-08, 8.5948e-08, 6.9178e-09, 8.0448e-10, 1.5678e-11, 0.0, 4.4027e-08,
      1.6588e-08, -7.877e-10, -1.0984e-10, 0.0, 0.0, 1.2705e-08, 6.2133e-10, -5.9972e-11, 0.0, 0.0, 0.0, 7.4781e-11,
      -5.649e-10, 0.0, 0.0, 0.0, 0.0, 1.7795e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0461e-07, -4.3581e-08, 1.0855e-08,
      -1.5636e-09, 7.0826e-10, 1.2991e-11, 8.2495e-08, 8.1839e-08, -2.8578e-09, -3.2958e-09, -1.8193e-10, 0.0, -9.4623e-09,
      3.684e-08, 6.0803e-09, 7.2166e-10, 0.0, 0.0, -2.5587e-08, 9.0393e-09, -1.4823e-10, 0.0, 0.0, 0.0, 1.0786e-08,
      4.2674e-09, 0.0, 0.0, 0.0, 0.0, 5.6098e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -7.6542e-08, 6.5176e-09, 1.703e-08, 2.963e-09,
      7.8171e-10, -1.2219e-07, -1.0781e-07, -7.2987e-09, -1.1925e-09, 0.0, 1.0827e-10, 2.8034e-08, 2.8465e-10, 0.0,
      0.0, 1.2861e-08, 6.7985e-09, 0.0, 0.0, 0.0, 3.8934e-09, 0.0, 0.0, 0.0, 0.0, 2.8296e-08, -1.0761e-08, 7.8945e-09,
      1.0328e-09, 7.1628e-09, -4.2413e-08, -2.046e-09, 0.0, 1.7039e-09, 6.8079e-09, 0.0, 0.0, -1.077e-08, 0.0, 0.0,
      0.0, 3.2896e-09, -2.5132e-09, 1.2699e-09, 4.4384e-09, -4.5487e-09, 0.0, -1.8455e-10, 0.0, 0.0, 3.8284e-09,
      -3.9724e-09, 2.8531e-09, -4.9302e-09, -1.6429e-09, 3.5596e-10, -2.4662e-09, 1.2326e-08, -1.7513e-09, 6.9533e-09,
      8.9787e-09, 1.5104e-09, -2.573e-08, -2.0735e-08, -2.7533e-08, -2.6459e-09, -2.3808e-08, -1.7974e-09, 2.9203e-08,
      1.1948e-08, 3.282e-08, 2.4095e-09, 1.4031e-08, 1.8732e-10, -3.9685e-08, -6.2301e-08, -4.3457e-08, -3.5131e-08,
      -2.7603e-08, -2.6451e-08, -3.6107e-09, -7.1829e-10, -5.5421e-09, 1.0904e-08, 1.4572e-08, 7.5184e-09, -1.4423e-08,
      -4.8785e-09, -2.0808e-08, -9.734e-09, -1.0933e-08, -2.2794e-10, -3.7345e-09, 3.5462e-09, -4.0947e-09, 4.3584e-10,
      -9.7073e-11, 3.2756e-10, 2.5432e-10, 3.9557e-09, 1.0474e-09, 3.2459e-10, 5.0783e-10, 2.7691e-09, 1.2741e-09,
      -1.6027e-09, 1.5329e-09, -1.6077e-10, -3.1599e-10, 1.075e-10, 2.81e-09, -2.0369e-09, 3.5463e-09, 1.668e-09,
      7.8326e-10, -2.3706e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.6289, -0.26795, -0.077035, -0.027034, 0.005276,
      6.6528, 1.6322, -0.063906, -0.0018421, -4.3665, 0.053368, -0.0037094, 0.019175, 0.00052952, 0.0032136, 0.067561,
      0.0018653, 0.29405, -0.000481, -1.2903, 0.00078452, 0.44656, -0.00082684, -2.5205, 0.010527, 2.7084, -0.0044426,
      0.16324, -0.0014814, 0.060631, -0.0001847, -0.093448, 0.00039006, -0.10218, 9.9962e-06, -0.14854, 0.0003387,
      0.0, 0.0]
    - [-1.8173e-07, -2.8683e-07, 3.7899e-09, -1.6505e-11, -2.2018e-11, -1.0721e-11, -1.111e-07, -2.4596e-08, 5.1228e-09,
      -1.1662e-10, 5.7822e-11, -1.666e-11, 1.8283e-08, -4.1299e-08, 1.0192e-09, -3.2871e-10, 1.2711e-11, -4.6701e-13,
      1.64e-08, -2.0454e-08, 3.2105e-10, 8.9373e-12, -1.5335e-13, 0.0, -1.0885e-09, -4.905e-09, -5.2262e-11, -1.0507e-12,
      0.0, 0.0, -9.6037e-10, 8.0849e-11, -4.4333e-13, 0.0, 0.0, 0.0, -3.0806e-11, 1.3071e-12, 0.0, 0.0, 0.0, 0.0,
      3.7568e-07, 4.762e-07, -1.4428e-08, -2.6607e-09, -3.1755e-10, -6.3512e-11, 2.6398e-07, -9.744e-08, 6.7285e-11,
      -3.9465e-10, 2.5459e-10, -1.9786e-11, -1.8604e-08, -6.1025e-08, 5.1792e-10, -5.9653e-10, 1.5521e-11, 0.0,
      -1.5842e-08, -1.9079e-08, 8.1094e-10, 3.6909e-11, 0.0, 0.0, 1.0898e-09, -3.4757e-09, 1.5224e-11, 0.0, 0.0,
      0.0, 3.5155e-10, 4.3426e-10, 0.0, 0.0, 0.0, 0.0, -1.1199e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2904e-07, -3.4677e-07,
      1.1986e-09, -1.0825e-10, -1.005e-10, -6.955e-11, -1.2137e-07, -1.0169e-08, 7.238e-09, 2.5075e-10, 1.3898e-10,
      0.0, 2.5264e-08, -4.602e-08, -2.8232e-10, -3.7941e-10, 0.0, 0.0, 2.2334e-08, -1.9831e-08, 1.7219e-10, 0.0,
      0.0, 0.0, -1.4044e-09, -5.0536e-09, 0.0, 0.0, 0.0, 0.0, -1.0535e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3861e-07,
      1.581e-07, -5.4682e-09, -1.4609e-09, -1.6446e-10, 1.0154e-07, -7.1713e-09, 2.6121e-09, 6.391e-10, 0.0, -3.3415e-09,
      -2.4206e-08, -1.9478e-10, 0.0, 0.0, -3.2615e-09, -5.7339e-09, 0.0, 0.0, 0.0, 2.4914e-10, 0.0, 0.0, 0.0, 0.0,
      -5.0821e-08, -5.6415e-08, -1.6652e-09, 2.0926e-10, -1.4131e-08, 4.6733e-09, -5.5406e-10, 0.0, 1.0035e-08,
      -6.5384e-10, 0.0, 0.0, 4.6964e-09, 0.0, 0.0, 0.0, -7.218e-09, -1.8124e-08, -1.6386e-10, -6.3571e-09, 3.168e-09,
      0.0, 4.8774e-09, 0.0, 0.0, -1.2991e-08, -2.3206e-08, -7.1673e-09, 2.8525e-09, 4.9662e-09, 4.1858e-10, 3.0245e-08,
      5.4261e-08, 1.5427e-08, -9.7154e-09, -1.2267e-08, -2.7916e-09, -4.6181e-09, -3.5197e-09, 1.0655e-08, 1.5211e-08,
      7.8038e-09, 1.4581e-09, -3.4886e-08, -6.9702e-08, -3.5227e-08, -5.2035e-09, 5.8673e-09, 1.8321e-09, 3.0423e-08,
      3.6696e-08, 3.0153e-08, 3.1047e-08, -3.6204e-09, 1.1462e-08, 8.4883e-08, 1.9297e-07, 8.3869e-08, -1.4775e-08,
      -1.3756e-08, -6.3134e-09, 1.3027e-08, 1.3756e-08, 5.2892e-09, -7.7906e-10, 9.5045e-10, -8.7347e-10, 1.7715e-09,
      3.378e-09, 1.3889e-09, 3.5717e-10, -3.6148e-09, -6.0103e-11, -8.6252e-09, -1.9673e-08, -8.7609e-09, 4.0407e-10,
      1.549e-09, -1.5218e-09, -1.585e-09, 5.7235e-09, 2.3945e-09, 2.1081e-10, -3.6203e-10, -2.2641e-10, 2.5514e-10,
      -6.1943e-09, -2.357e-09, 8.5661e-11, 2.1117e-09, 1.5569e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1529, 0.011918,
      -0.074727, -0.03584, -0.00253, 6.6483, 0.89755, 0.27257, -0.0034072, -3.0849, -0.00066413, 0.0058313, 0.073062,
      -0.00053689, 0.0036859, -0.076623, -0.00025108, 1.2621, -0.0012331, -3.3451, 0.0039522, 1.262, -0.0016094,
      -3.2883, 0.012775, 3.3246, -0.0041724, -0.14169, -0.00012077, 0.089328, -0.00013011, -0.10829, -0.00012633,
      -0.10212, 0.00010489, -0.15681, -5.9421e-05, 0.0, 0.0]
    - [2.2781e-07, 2.9908e-07, -3.1636e-10, 5.7311e-12, -2.3975e-10, -2.2919e-11, 1.1385e-07, -1.2502e-08, 1.6444e-09,
      6.8267e-10, 1.573e-10, -3.203e-12, -2.2106e-08, -1.8903e-08, -2.1673e-09, -2.9495e-10, 1.613e-11, 3.9504e-12,
      9.2676e-09, -1.2942e-09, -4.1129e-11, -2.0443e-11, -3.1436e-12, 0.0, -2.7177e-09, -8.7796e-10, -7.8433e-13,
      -6.5332e-14, 0.0, 0.0, -1.5803e-09, 1.0175e-10, 6.4454e-13, 0.0, 0.0, 0.0, -4.6267e-11, -6.7069e-12, 0.0,
      0.0, 0.0, 0.0, -3.7412e-07, -5.5974e-07, -1.0599e-08, -1.5291e-09, -3.8365e-10, -4.8218e-11, -1.3381e-07,
      -3.5856e-08, 1.8944e-09, 1.6659e-09, 2.4616e-10, 2.2507e-12, 5.235e-08, -3.042e-08, -3.9764e-09, -7.4251e-10,
      -2.0042e-11, 0.0, -1.3709e-08, -8.2951e-09, 3.7178e-10, 7.931e-11, 0.0, 0.0, -2.4179e-09, -5.3769e-10, 2.7716e-11,
      0.0, 0.0, 0.0, -7.505e-11, 2.2615e-10, 0.0, 0.0, 0.0, 0.0, -1.8637e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6455e-07,
      3.3714e-07, -2.3806e-09, -7.8501e-10, -2.7662e-10, -4.8078e-11, 1.302e-07, 3.9171e-09, 4.0029e-09, 1.012e-09,
      1.0176e-10, 0.0, -2.3092e-08, -2.5984e-08, -1.7047e-09, -4.2809e-10, 0.0, 0.0, 1.3506e-08, -1.8244e-09, 2.4985e-10,
      0.0, 0.0, 0.0, -2.9121e-09, -1.4154e-09, 0.0, 0.0, 0.0, 0.0, -1.5851e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.6063e-07,
      -2.5037e-07, -5.2166e-09, -7.8126e-10, -2.6318e-10, -5.9383e-08, 1.4018e-08, 3.8073e-09, 3.0581e-10, 0.0,
      2.2383e-08, -1.1299e-08, 4.0154e-10, 0.0, 0.0, -3.2049e-09, -5.6777e-09, 0.0, 0.0, 0.0, -4.1121e-10, 0.0,
      0.0, 0.0, 0.0, 4.9013e-08, 7.5206e-08, -1.3433e-09, -3.1039e-10, 2.166e-08, -3.1335e-09, 5.2808e-10, 0.0,
      -6.6985e-09, -6.807e-09, 0.0, 0.0, 3.6588e-09, 0.0, 0.0, 0.0, 6.4308e-09, 2.2201e-08, -1.3797e-11, 6.2972e-09,
      -1.4721e-09, 0.0, -4.6832e-09, 0.0, 0.0, 8.0098e-09, 2.0777e-08, 5.5114e-09, 7.5989e-11, -2.7376e-09, -1.1551e-09,
      -6.3876e-09, -2.5107e-08, -3.3715e-09, -2.292e-09, 2.756e-09, 5.4237e-10, -5.554e-08, -1.0826e-07, -4.6262e-08,
      8.9828e-09, 1.694e-08, 4.3791e-09, 7.0358e-08, 1.5332e-07, 5.8105e-08, -5.6428e-09, -2.1411e-08, -4.5648e-09,
      -6.2344e-08, -1.3822e-07, -4.5712e-08, 2.5192e-08, 3.2286e-08, 9.8067e-09, -1.0152e-07, -2.1111e-07, -1.0357e-07,
      -2.9321e-08, -4.1862e-09, -1.8671e-09, -2.1699e-08, -6.0041e-08, -1.7725e-08, 1.0211e-08, 2.2578e-08, 3.5836e-09,
      1.1488e-09, 1.0173e-08, 6.8256e-09, -1.0687e-09, -3.4332e-09, -8.1039e-10, 5.2505e-09, 1.213e-09, 3.3789e-09,
      5.677e-09, 5.536e-09, 1.2357e-09, 1.4859e-09, -5.6347e-09, -2.4214e-09, -1.4254e-11, -2.2007e-10, 1.758e-10,
      1.6358e-09, 1.6413e-08, 3.0981e-09, -3.172e-09, -4.4331e-09, -9.0784e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.56658,
      0.14158, 0.11013, 0.06208, 0.0048911, 2.4717, 0.28411, 0.2659, -0.002835, -0.83528, -0.019685, 0.005388, 0.068769,
      -0.00071848, 0.0017459, -0.13544, -0.00067143, 0.89616, -0.0013884, -1.3534, 0.002513, -0.18067, 0.00071616,
      -1.0811, 0.00047035, 3.5553, -0.0036923, 0.046, -1.3775e-05, -0.013681, 9.6188e-05, -0.079941, -0.00025661,
      -0.039785, 7.442e-05, -0.13303, -8.8354e-05, 0.0, 0.0]
    - [-5.8515e-08, -1.2516e-07, -5.6693e-09, -4.157e-09, -2.5941e-12, 6.6108e-12, -6.7845e-08, 1.2451e-07, 1.0769e-08,
      -1.4303e-10, 1.2752e-10, 3.4842e-11, -4.9408e-08, -2.4921e-09, 1.0405e-09, -5.4168e-10, -1.434e-10, -6.7218e-12,
      6.5177e-10, -2.5504e-09, 1.4384e-09, 1.9929e-10, 7.7442e-14, 0.0, -6.0886e-10, -2.8286e-09, -5.0682e-11, -2.042e-12,
      0.0, 0.0, 1.9181e-09, -1.8497e-10, -1.7618e-13, 0.0, 0.0, 0.0, 4.7377e-11, 2.0911e-12, 0.0, 0.0, 0.0, 0.0,
      7.04e-08, 2.632e-07, 3.1841e-08, 5.1905e-09, 4.4247e-10, 7.6164e-11, 5.7866e-08, -1.3584e-07, -4.116e-09,
      -4.5759e-09, -3.3968e-10, -1.5183e-11, 6.2238e-08, 6.433e-08, 6.0166e-09, 6.7502e-10, 4.8509e-11, 0.0, -6.5118e-09,
      1.3245e-08, 3.8671e-11, -6.0961e-11, 0.0, 0.0, 6.7321e-09, 2.8226e-11, -3.8124e-11, 0.0, 0.0, 0.0, 1.7966e-10,
      -2.4404e-10, 0.0, 0.0, 0.0, 0.0, 2.2805e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -6.3021e-08, -1.342e-07, -5.4344e-09,
      -3.04e-09, 8.724e-11, -3.6222e-11, -7.8543e-08, 1.5495e-07, 8.2944e-09, -3.4807e-10, -1.5046e-10, 0.0, -5.0216e-08,
      1.4015e-08, 1.6059e-09, 4.1865e-10, 0.0, 0.0, -1.9696e-09, -3.2994e-09, -9.9208e-10, 0.0, 0.0, 0.0, -2.8269e-10,
      -6.2066e-10, 0.0, 0.0, 0.0, 0.0, 1.6254e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 3.9287e-08, 8.8956e-08, 8.4853e-09,
      5.2394e-10, 2.5332e-10, 4.4443e-08, 1.2576e-08, -1.065e-09, 2.5304e-10, 0.0, 2.9995e-08, 2.9797e-08, -9.5264e-10,
      0.0, 0.0, -2.3311e-09, 1.1545e-08, 0.0, 0.0, 0.0, 1.3782e-09, 0.0, 0.0, 0.0, 0.0, -1.1305e-08, 4.7896e-09,
      4.291e-09, 1.6901e-09, -3.3307e-08, -3.7424e-08, -2.6798e-09, 0.0, -1.1253e-08, 1.2956e-08, 0.0, 0.0, -3.248e-09,
      0.0, 0.0, 0.0, -9.1465e-10, -1.5722e-09, 4.7977e-10, -6.7657e-09, -1.0593e-08, 0.0, -6.3906e-09, 0.0, 0.0,
      7.1475e-10, -6.4958e-11, -5.5562e-09, -5.381e-09, -2.7512e-09, 1.3226e-09, -8.982e-09, -2.9031e-09, 3.8037e-09,
      7.9003e-09, -9.321e-10, -1.3383e-09, 3.186e-08, 2.1752e-08, 3.0342e-08, 8.1744e-09, 2.9556e-08, 2.0824e-09,
      -2.1062e-08, -2.2381e-08, -2.9763e-08, -1.1733e-08, -2.6209e-08, -2.3875e-09, 3.3668e-08, 1.5388e-08, 3.9342e-08,
      9.7023e-08, 5.2615e-08, 2.0739e-08, -2.6961e-08, 2.6035e-08, -4.8715e-08, -1.1768e-07, -7.1065e-08, -2.5186e-08,
      2.1536e-08, 5.3208e-09, 2.1469e-08, 4.4774e-08, 5.8516e-08, 1.3279e-08, -1.5117e-09, 7.6235e-09, 8.4239e-09,
      -4.7329e-09, -1.5561e-08, -9.8945e-10, 3.7841e-09, -1.4725e-08, 4.1349e-09, 1.6316e-08, 2.8271e-08, 3.845e-09,
      6.9266e-10, 5.8608e-09, 3.8224e-09, 2.2087e-10, -3.9486e-09, -7.5559e-10, -3.8599e-09, -3.037e-09, -1.2063e-08,
      -9.0132e-09, -1.0174e-08, -2.3502e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.5427, -0.22424, -0.18265, -0.24737,
      -0.0079871, 0.72027, -0.69637, -0.30069, 0.0027995, -1.3223, -0.026944, -0.0038383, 0.11069, -0.00041235,
      0.0052043, 0.75251, -0.0015217, -1.2382, 0.0016166, 0.55436, -0.0023389, -0.0043788, 0.00072753, -0.15995,
      0.0036916, 1.0347, 0.0029251, 0.37096, -0.0012154, -0.059607, 0.00025672, 0.010116, -0.00086842, -0.11139,
      0.00015889, -0.055909, 0.00015009, 0.0, 0.0]
    - [3.1334e-08, -5.4205e-08, 1.0283e-08, -2.0442e-09, -6.3292e-11, 2.1249e-11, -3.9841e-08, -4.0965e-08, 9.5021e-09,
      -1.1093e-10, 2.0162e-10, 5.6684e-11, 2.9201e-08, -2.8791e-09, 2.5714e-09, -1.2258e-09, -2.33e-10, -1.0759e-11,
      -4.1342e-09, 1.5113e-09, 3.517e-09, 3.7991e-10, 2.4564e-12, 0.0, -2.1779e-09, -4.6259e-09, -6.0115e-11, -8.171e-12,
      0.0, 0.0, -1.1086e-09, -6.8032e-10, -1.844e-12, 0.0, 0.0, 0.0, 6.8781e-11, 2.067e-11, 0.0, 0.0, 0.0, 0.0,
      -7.5022e-08, 1.5984e-07, -4.0893e-09, -1.7888e-10, -4.8547e-11, 3.8684e-11, 3.8303e-08, 1.9443e-07, 2.5988e-09,
      -4.2172e-09, -2.5155e-10, -2.5177e-11, -7.8605e-08, 6.7318e-08, 6.6656e-09, 4.3554e-10, 4.499e-11, 0.0, -1.7722e-08,
      6.4057e-09, 7.8547e-10, -1.3447e-11, 0.0, 0.0, -9.9612e-09, 1.0373e-10, -2.7175e-11, 0.0, 0.0, 0.0, -1.0413e-10,
      -2.1383e-10, 0.0, 0.0, 0.0, 0.0, -1.1912e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.9142e-08, -4.6064e-08, 7.4201e-09,
      -1.0317e-09, 9.9971e-11, -8.2501e-11, -4.8934e-08, -3.0478e-08, 5.0943e-09, 1.1764e-10, 1.7048e-10, 0.0, 2.5496e-08,
      1.0771e-08, -1.8731e-09, -8.9632e-11, 0.0, 0.0, -7.7386e-09, 7.0574e-09, -1.0807e-09, 0.0, 0.0, 0.0, -2.8315e-09,
      2.688e-10, 0.0, 0.0, 0.0, 0.0, -2.1603e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -3.3714e-08, 5.3508e-08, -3.7703e-09,
      -7.2072e-10, -7.3708e-12, 3.2364e-09, 7.9542e-08, -1.7671e-11, 1.0487e-09, 0.0, -3.4319e-08, 1.7879e-08, -2.9476e-09,
      0.0, 0.0, -6.1307e-09, 1.0609e-08, 0.0, 0.0, 0.0, -4.6582e-09, 0.0, 0.0, 0.0, 0.0, 1.9605e-08, 2.7098e-08,
      -2.3312e-09, 1.7892e-10, 1.1013e-08, 3.6328e-08, -1.2044e-09, 0.0, 2.018e-09, 1.897e-08, 0.0, 0.0, -3.5958e-09,
      0.0, 0.0, 0.0, 2.5101e-09, 4.3033e-09, -3.2391e-10, 2.1956e-09, 4.1452e-09, 0.0, 4.072e-09, 0.0, 0.0, 4.8628e-09,
      6.8723e-09, 3.2924e-09, 2.8382e-09, 2.2936e-09, 1.9342e-09, -1.2683e-08, -1.6454e-08, -8.3976e-09, 8.0273e-10,
      -4.353e-09, -8.4266e-10, 1.0017e-08, 1.2926e-08, 6.4495e-09, -1.2688e-08, -7.4211e-09, -4.608e-09, 4.888e-09,
      4.5259e-09, 3.9964e-09, 3.625e-09, 1.3622e-08, 1.2913e-09, -2.5839e-08, -1.5145e-08, -3.7954e-08, -2.7245e-09,
      -3.1435e-08, -2.2427e-09, 8.5721e-09, 6.348e-09, 1.6067e-08, 4.6986e-08, 1.9168e-08, 2.7618e-08, -2.6951e-08,
      -4.9782e-08, -2.6608e-08, -1.3495e-08, -2.6632e-08, -6.4596e-09, 1.2837e-08, 3.1991e-08, 1.4894e-08, 3.224e-09,
      7.4378e-09, -2.2603e-11, -1.3825e-08, -3.4605e-08, -1.7609e-08, -1.0687e-08, -1.1041e-08, -3.5759e-09, 3.5524e-09,
      1.0626e-08, 6.3527e-09, 1.4074e-09, -3.7378e-10, -8.9869e-10, 1.384e-09, -7.3848e-10, -6.279e-10, 2.5199e-09,
      6.3339e-09, 2.4838e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.2783, -0.56729, -0.72894, -0.50338, -0.027524, 0.54111,
      -2.4242, -0.47023, 0.00745, -1.8067, -0.096699, -0.0039648, 0.27325, -0.001749, 0.011327, 1.5019, -0.005762,
      -2.0811, 0.0022592, 0.46379, 0.0031718, -0.25305, -0.00077521, 0.35786, -0.0010542, 5.6001, -0.010969, -0.26134,
      0.0055409, -0.19823, 5.9364e-05, -0.064069, 0.00073349, -0.177, 0.00028025, -0.090371, -0.0011574, 0.0, 0.0]
    - [5.1868e-08, -3.5943e-09, 1.4165e-08, -1.9084e-09, 9.2028e-10, 1.2627e-10, 4.9236e-08, -4.073e-08, -4.7129e-09,
      -2.713e-09, 2.0367e-11, -3.5862e-11, -1.5393e-08, 1.7816e-09, 9.247e-09, -2.6588e-10, -4.1828e-11, -2.5592e-11,
      1.2711e-08, -3.5919e-08, 3.5739e-09, 2.9539e-10, 8.3838e-12, 0.0, 4.5e-09, -1.1939e-08, -1.9054e-10, -7.5354e-12,
      0.0, 0.0, 1.2036e-09, -7.8124e-10, -3.4904e-12, 0.0, 0.0, 0.0, 1.1546e-10, 3.9085e-11, 0.0, 0.0, 0.0, 0.0,
      -9.9821e-08, 1.1397e-07, -1.1898e-08, 2.8337e-09, 2.3327e-10, -1.6597e-10, -1.4105e-07, 1.4987e-07, 4.3788e-09,
      -2.8525e-09, 2.985e-10, -6.9243e-11, 1.4467e-08, 1.8579e-08, 6.5943e-09, -6.3267e-10, 1.8938e-10, 0.0, -2.9787e-08,
      7.0055e-09, 1.899e-09, -1.7621e-10, 0.0, 0.0, -3.8197e-09, -6.5036e-09, -8.4653e-11, 0.0, 0.0, 0.0, 1.0588e-09,
      -2.588e-10, 0.0, 0.0, 0.0, 0.0, 1.3836e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 7.2151e-08, 4.1994e-09, 1.2006e-08, -1.4396e-10,
      1.0332e-09, 1.0809e-10, 7.2381e-08, -2.3621e-08, -1.2671e-08, -3.0113e-09, 5.8885e-11, 0.0, -7.6433e-09, 1.9051e-08,
      4.7537e-09, 4.2405e-10, 0.0, 0.0, 1.5889e-08, -3.1678e-08, -3.0851e-10, 0.0, 0.0, 0.0, 4.6096e-09, -8.5441e-09,
      0.0, 0.0, 0.0, 0.0, 3.4816e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9192e-08, 5.1674e-08, -2.2257e-11, 1.2507e-09,
      5.9012e-10, -5.2837e-08, 4.9194e-08, -1.2394e-08, -1.5047e-09, 0.0, 1.8448e-08, 3.6088e-08, 5.5128e-10, 0.0,
      0.0, -1.5723e-08, 6.3718e-09, 0.0, 0.0, 0.0, -1.8609e-09, 0.0, 0.0, 0.0, 0.0, 2.5957e-08, 1.335e-08, -7.8673e-10,
      9.7303e-10, 3.4143e-08, 2.8177e-08, -3.6644e-09, 0.0, 7.8036e-09, 1.6537e-08, 0.0, 0.0, 4.1884e-09, 0.0, 0.0,
      0.0, 3.1225e-09, 1.5267e-09, -9.0883e-11, 8.535e-09, 4.6823e-09, 0.0, 1.5839e-09, 0.0, 0.0, 5.427e-09, 2.1908e-09,
      1.0553e-08, 3.8842e-09, 3.1798e-09, 1.4518e-09, -1.177e-08, -1.9841e-09, -2.3647e-08, -7.1692e-09, -1.054e-08,
      -9.329e-10, 6.7632e-10, -1.0123e-08, 4.4489e-09, 8.6685e-09, 2.1473e-08, 2.6719e-09, 1.3065e-08, 1.3959e-08,
      2.1792e-08, -8.8012e-09, -1.1665e-08, -6.4144e-09, -1.1836e-08, -7.5289e-09, -1.5928e-08, 3.4153e-08, -1.0008e-09,
      1.2543e-08, -1.8154e-08, -4.1183e-08, -2.2429e-08, 3.2584e-08, 1.9399e-08, 2.146e-08, -1.1238e-08, -7.686e-09,
      -1.6622e-08, -4.0086e-09, -7.9008e-09, -1.4029e-09, 3.0881e-09, 1.199e-08, 1.4436e-09, 1.2813e-09, 5.364e-09,
      1.1382e-09, -4.9989e-09, -9.0198e-09, -6.8926e-09, -8.6037e-09, -7.9648e-09, -4.1571e-09, 2.8411e-09, 2.3157e-09,
      6.2152e-10, -7.4262e-10, 4.1063e-09, 1.005e-09, 8.9311e-10, -1.0105e-09, 6.331e-09, 3.9947e-09, -1.8336e-09,
      -8.6263e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.24254, -0.8334, -0.6422, -0.55565, -0.03509, -0.45858, 0.445,
      -0.51971, 0.0068434, 0.41957, 0.14616, -0.013342, -0.16499, 0.0037108, -0.0066914, -0.96094, 0.0082025, 1.3786,
      -0.0014111, -0.27989, -0.0086621, -0.046253, 0.00050849, -0.30245, 0.03443, -2.951, 0.0011957, 0.52025, -0.0086711,
      0.05421, -0.00058501, 0.057469, 0.00063752, 0.09126, -0.0005823, 0.011506, 0.0028958, 0.0, 0.0]
    - [-8.1807e-08, -3.1788e-07, -4.0278e-09, 3.6566e-09, -4.5405e-10, 3.5613e-10, -1.0016e-07, -1.9594e-09, -1.6271e-08,
      3.8577e-09, -8.495e-10, -2.1353e-11, 4.6321e-09, -1.382e-08, -5.5696e-09, 1.5228e-09, 2.9924e-10, 1.3417e-12,
      4.569e-09, -1.1645e-08, -3.2046e-09, -5.3824e-10, 1.9525e-12, 0.0, 2.8347e-09, 5.2143e-10, 5.6969e-11, 1.221e-11,
      0.0, 0.0, 7.7719e-10, 7.5341e-10, 2.4084e-12, 0.0, 0.0, 0.0, -7.0042e-11, 4.0687e-12, 0.0, 0.0, 0.0, 0.0,
      1.1257e-07, 5.4688e-07, -3.2833e-08, 6.2199e-09, -2.3532e-10, 1.4146e-10, 1.4587e-07, -5.8493e-08, -2.5954e-08,
      6.5012e-09, -4.5418e-10, 4.4692e-11, -3.0796e-09, -5.2913e-08, -4.8329e-09, 5.6092e-10, 7.4442e-11, 0.0, 2.3673e-08,
      -1.8726e-08, -9.0857e-11, -1.4746e-10, 0.0, 0.0, 9.9183e-09, -2.4922e-09, 1.3162e-11, 0.0, 0.0, 0.0, 5.7089e-10,
      1.5739e-10, 0.0, 0.0, 0.0, 0.0, 3.1176e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.5443e-08, -3.9845e-07, -1.4196e-09,
      3.687e-09, -7.3265e-10, 5.1488e-10, -1.0487e-07, -8.194e-09, -1.6112e-08, 3.5931e-09, -7.6913e-10, 0.0, 2.1518e-08,
      -1.1378e-08, -9.1627e-10, 3.3706e-10, 0.0, 0.0, 6.5014e-09, -1.7988e-08, 2.0179e-09, 0.0, 0.0, 0.0, 3.6661e-09,
      -5.3251e-09, 0.0, 0.0, 0.0, 0.0, 1.9197e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 4.5402e-08, 1.9305e-07, -9.4412e-09,
      2.481e-09, -2.3572e-10, 5.8407e-08, -3.0003e-08, -9.5253e-09, 7.0905e-10, 0.0, 1.0101e-08, -1.3101e-08, 4.751e-10,
      0.0, 0.0, 8.1256e-09, -7.541e-09, 0.0, 0.0, 0.0, 3.3895e-09, 0.0, 0.0, 0.0, 0.0, 1.1492e-08, -3.6637e-08,
      2.4398e-10, 6.7867e-10, 2.0212e-08, -2.9305e-09, -2.511e-09, 0.0, 1.8079e-08, -2.0171e-09, 0.0, 0.0, 2.0223e-09,
      0.0, 0.0, 0.0, 1.6245e-09, -9.7772e-09, 9.1642e-10, 3.5399e-09, 1.8419e-09, 0.0, 6.5612e-09, 0.0, 0.0, 5.1218e-09,
      -4.9543e-09, 7.1208e-09, 1.2267e-09, 7.5569e-09, 6.1951e-10, -1.749e-08, -2.3656e-09, -2.0103e-08, -5.8441e-09,
      -2.018e-08, -3.2001e-09, 2.6843e-08, 4.6395e-08, 2.166e-08, 1.0597e-08, 2.4308e-08, 4.7903e-09, -3.9807e-09,
      -2.5945e-08, 4.1233e-09, -3.1086e-09, -5.4869e-09, -1.4784e-09, -5.9362e-09, -3.3281e-08, -6.5798e-09, -1.5915e-08,
      4.7518e-09, 6.5578e-09, -2.8469e-08, -1.0286e-07, -4.0108e-08, 1.7409e-08, 1.4833e-08, 3.3651e-09, -3.5038e-08,
      -9.4983e-08, -5.2376e-08, -9.4341e-09, -1.264e-09, 2.2431e-09, 3.3061e-08, 1.1147e-07, 4.2697e-08, 2.5728e-09,
      -4.7468e-09, -3.1173e-09, -3.4641e-08, -9.8174e-08, -4.5477e-08, -4.6292e-09, 2.0238e-09, 9.639e-10, 1.5879e-08,
      6.1628e-08, 2.4732e-08, 1.0049e-09, -4.4807e-09, -1.5807e-09, -6.856e-09, -4.6581e-08, -1.1848e-08, 1.3797e-09,
      5.6984e-09, 2.5194e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.41879, 0.56488, 0.70152, 0.55012, 0.01897, 0.28718,
      1.8477, 0.043146, 0.00092035, 0.29335, 0.070025, -0.0042375, 0.049987, 0.00080425, 0.0021282, 0.40531, 0.0011935,
      -0.7838, 0.0035882, 0.70899, -0.005848, -0.2569, 0.0013105, 0.54684, 0.004237, 1.1757, -0.0011694, 0.15324,
      -0.0033235, -0.34553, 0.00049242, 0.21813, -0.00043388, -0.15532, 0.00020508, 0.12519, 0.00052262, 0.0, 0.0]
    - [1.3576e-07, 3.4139e-07, 6.3628e-09, 2.9918e-09, -4.1991e-11, 3.7182e-10, 1.0411e-07, -6.8638e-08, -2.0787e-08,
      3.1747e-09, -8.0907e-10, -2.7884e-11, -1.131e-08, -7.761e-09, -3.8394e-09, 1.488e-09, 2.889e-10, -5.0044e-12,
      1.9419e-11, -1.3998e-08, -2.703e-09, -5.1327e-10, 5.2233e-12, 0.0, 2.9824e-09, -6.3533e-10, 4.4732e-11, 9.6535e-12,
      0.0, 0.0, 4.2156e-10, 5.1478e-10, 2.4793e-12, 0.0, 0.0, 0.0, -3.4873e-11, 1.5355e-11, 0.0, 0.0, 0.0, 0.0,
      -2.8984e-07, -6.0564e-07, -4.2131e-08, 6.642e-09, -5.4121e-10, 9.8297e-11, -2.5261e-07, 1.2095e-07, -1.3855e-08,
      5.8196e-09, -5.049e-10, 2.4325e-11, 1.2582e-08, -2.1486e-08, -3.3549e-09, 5.4758e-10, 1.2772e-10, 0.0, 1.2644e-08,
      -9.3069e-09, 1.4486e-10, -1.8739e-10, 0.0, 0.0, 4.0019e-09, -2.8409e-09, -7.5607e-12, 0.0, 0.0, 0.0, 6.8145e-10,
      -1.5219e-11, 0.0, 0.0, 0.0, 0.0, 3.3077e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.7689e-07, 4.5104e-07, 6.9279e-09,
      3.1468e-09, -3.3464e-10, 5.404e-10, 1.422e-07, -6.3281e-08, -2.1979e-08, 2.6357e-09, -6.2216e-10, 0.0, -8.481e-09,
      1.0798e-10, -4.412e-10, 3.2786e-10, 0.0, 0.0, 4.9862e-10, -1.8819e-08, 2.0627e-09, 0.0, 0.0, 0.0, 3.6855e-09,
      -6.0329e-09, 0.0, 0.0, 0.0, 0.0, 1.388e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -9.84e-08, -1.9758e-07, -1.2734e-08,
      2.6116e-09, -1.588e-10, -8.9687e-08, 4.414e-08, -1.1521e-08, 2.7401e-10, 0.0, 1.2774e-08, 1.1026e-08, 4.1841e-10,
      0.0, 0.0, 1.1581e-09, -2.2374e-09, 0.0, 0.0, 0.0, 9.9809e-10, 0.0, 0.0, 0.0, 0.0, 2.7544e-08, 5.8084e-08,
      -2.4588e-09, 3.0724e-10, 2.2826e-08, 1.9463e-08, -2.0243e-09, 0.0, 9.0026e-10, 2.3202e-09, 0.0, 0.0, 1.3134e-09,
      0.0, 0.0, 0.0, 3.293e-09, 1.4844e-08, 4.2286e-10, 6.0735e-09, 2.0262e-09, 0.0, -3.8782e-10, 0.0, 0.0, 5.249e-09,
      1.386e-08, 5.8749e-09, 2.3492e-09, 1.3885e-09, 2.7796e-10, -1.2823e-08, -2.6359e-08, -1.2548e-08, -4.4105e-09,
      -7.6899e-09, -1.0137e-09, 1.2541e-08, 7.2431e-10, 5.8125e-09, 5.7029e-09, 2.3358e-08, 3.9021e-09, -4.5357e-09,
      7.7579e-09, -6.4195e-10, -4.312e-09, -1.5765e-08, -3.4702e-09, 8.5208e-09, 3.7337e-08, 1.5463e-08, 5.2642e-09,
      8.3938e-09, 6.9362e-09, 4.7592e-08, 1.3104e-07, 6.0965e-08, 8.6443e-09, 1.4182e-08, -9.0908e-10, 2.2353e-08,
      8.2619e-08, 3.6587e-08, 2.1403e-09, -7.5505e-09, -1.2598e-09, -3.3815e-08, -1.082e-07, -4.7338e-08, 4.2375e-10,
      8.6547e-09, 3.189e-09, 3.079e-08, 9.6167e-08, 4.0827e-08, -6.7012e-10, -1.1736e-08, -4.1564e-09, -1.6232e-08,
      -6.9107e-08, -2.7045e-08, -8.3108e-10, 7.2257e-09, 2.7087e-09, 1.1458e-08, 5.4531e-08, 2.1284e-08, -6.9214e-11,
      -4.2913e-09, -1.7586e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.56641, 0.39598, 0.52113, 0.4744, 0.010422, 0.87019,
      0.65798, -0.22331, 0.0047765, -0.71396, 0.070478, -0.0092742, 0.152, 0.0011175, 0.0058781, 0.78322, 0.0012562,
      -1.1065, 0.0027495, 0.43144, -0.0044096, -0.29101, 0.0012977, 0.37566, -0.0020504, 2.9077, -0.0036449, -0.59259,
      -0.0026773, 0.2335, -0.00025745, -0.31362, 0.00067996, 0.10826, -0.00016073, -0.20229, 0.0012754, 0.0, 0.0]
    - [-2.0728e-07, -7.8047e-08, 8.7282e-09, 9.4929e-10, 1.3223e-09, -4.5285e-11, -1.9019e-07, -1.0925e-07, -1.1581e-08,
      -3.3821e-09, 4.5935e-10, -6.1965e-11, -1.244e-08, 1.8786e-08, 2.5118e-09, 1.0451e-09, 2.5003e-10, -4.8006e-13,
      -1.2048e-08, -1.4771e-08, -3.0803e-09, -4.2548e-10, -1.0462e-12, 0.0, 2.0461e-09, 1.2758e-09, 8.4305e-11,
      7.2388e-12, 0.0, 0.0, -1.3755e-09, 3.5928e-10, 5.8969e-12, 0.0, 0.0, 0.0, -4.2132e-11, 3.0063e-11, 0.0, 0.0,
      0.0, 0.0, 3.7229e-07, 1.6352e-07, -4.4682e-09, -2.7034e-09, -3.047e-11, -2.044e-10, 3.213e-07, 2.0141e-07,
      2.4081e-08, 1.2211e-10, 2.5821e-10, -7.1253e-11, 7.0721e-09, -4.2946e-08, 4.881e-09, 4.6176e-11, 5.6811e-11,
      0.0, -1.5265e-08, 3.9854e-09, -3.4352e-10, -9.7582e-11, 0.0, 0.0, -1.126e-08, -2.1051e-09, -2.6452e-12, 0.0,
      0.0, 0.0, 4.6097e-10, -3.3916e-10, 0.0, 0.0, 0.0, 0.0, 1.5962e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9967e-07, -7.8416e-08,
      7.9935e-09, -1.8477e-10, 1.3879e-09, -5.6503e-11, -2.9485e-07, -8.9023e-08, -1.3164e-08, -4.2791e-09, 2.8361e-10,
      0.0, -4.2683e-08, 3.1521e-08, 6.5851e-09, -2.4907e-10, 0.0, 0.0, -1.5916e-08, -1.9831e-08, 1.3863e-09, 0.0,
      0.0, 0.0, 2.6227e-09, -3.6874e-09, 0.0, 0.0, 0.0, 0.0, -5.7655e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.2334e-07, 8.3575e-08,
      -7.5265e-10, -8.0282e-11, 2.9545e-10, 7.1125e-08, 6.9941e-08, -5.4018e-09, -2.5798e-09, 0.0, -1.3661e-08,
      2.0136e-08, 2.0201e-09, 0.0, 0.0, -1.3276e-08, 3.5368e-09, 0.0, 0.0, 0.0, -4.6558e-09, 0.0, 0.0, 0.0, 0.0,
      -9.9326e-08, 7.2534e-09, -5.9193e-09, -6.4927e-10, -1.0387e-07, 3.4636e-08, 2.0153e-09, 0.0, -4.0086e-08,
      -1.222e-09, 0.0, 0.0, -1.6203e-09, 0.0, 0.0, 0.0, -1.1718e-08, -1.1613e-09, -1.7212e-09, -2.3075e-08, 3.4996e-09,
      0.0, -1.5398e-08, 0.0, 0.0, -2.1156e-08, -2.7945e-09, -2.8706e-08, 1.9325e-09, -1.6742e-08, -2.3673e-10, 5.0978e-08,
      1.5807e-08, 6.3078e-08, 3.9504e-09, 4.2315e-08, 1.4475e-09, -3.2469e-08, -3.9457e-08, -2.0118e-08, -2.0806e-08,
      -3.9503e-08, -6.8209e-10, -1.8595e-08, 2.1195e-08, -3.9251e-08, 8.7306e-09, -1.9151e-09, -1.4438e-09, 1.4186e-10,
      6.0737e-09, -1.4898e-08, 3.9586e-08, -6.5899e-09, 8.4668e-09, 5.7061e-09, -1.016e-08, -6.8329e-10, -9.9514e-09,
      -2.1298e-09, -5.3074e-09, 6.0268e-09, -3.3204e-08, 1.4225e-08, 1.2029e-08, 1.3936e-09, 4.5222e-09, 1.9928e-08,
      2.1814e-08, 2.9018e-08, -2.5813e-09, 1.1042e-08, -1.8707e-09, -9.4472e-09, -3.5578e-08, -7.5112e-09, -4.4473e-09,
      -1.9624e-09, 1.7893e-09, 5.5216e-09, 2.8575e-08, 8.055e-09, 5.1727e-10, 2.5882e-09, 5.1469e-10, -1.2465e-08,
      -1.4717e-08, -2.2123e-08, 1.2236e-09, -8.1375e-09, -7.9738e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.40299, 0.27896,
      0.44565, 0.48879, 0.00016673, 0.65187, -0.20427, -0.27185, 0.0064585, -0.59685, 0.1043, -0.0094353, 0.052787,
      0.002535, 0.0021873, 0.22272, 0.0049104, -0.17496, -0.0015842, -0.29709, -0.001315, 0.084797, -0.00019414,
      0.19057, -0.0074314, 0.53682, 0.00072433, 0.38815, -0.005074, -0.11591, 0.00018333, 0.075229, 0.00052322,
      -0.071828, 4.4242e-05, -0.041972, 0.0017742, 0.0, 0.0]
    - [3.6887e-08, -1.6621e-08, -6.7516e-09, -6.4704e-09, 2.5178e-10, -5.7514e-11, 4.9642e-08, 1.4416e-07, 2.0211e-08,
      -7.619e-10, 2.1805e-10, -2.2277e-11, -2.6717e-08, -7.3342e-08, 5.3826e-09, -4.4557e-10, 9.347e-12, 1.3583e-12,
      2.882e-08, -2.296e-08, 1.9291e-10, -2.969e-11, -3.9908e-12, 0.0, -1.6721e-09, -6.2478e-09, -2.4568e-11, -1.5255e-12,
      0.0, 0.0, -1.9485e-09, 1.6097e-11, 2.0952e-12, 0.0, 0.0, 0.0, -6.1254e-11, 2.6989e-11, 0.0, 0.0, 0.0, 0.0,
      -4.744e-08, -8.1445e-08, 4.9315e-09, 5.1365e-09, 2.8387e-10, -5.3527e-11, 5.5003e-09, -2.9491e-07, -1.6917e-08,
      -6.7792e-09, 1.767e-10, -2.587e-11, 5.6533e-08, -2.9946e-08, 8.6915e-09, -2.1642e-10, 1.4325e-11, 0.0, -5.6021e-08,
      -3.7372e-08, 7.2837e-10, 2.3164e-11, 0.0, 0.0, -2.6681e-09, -4.8378e-09, 3.1893e-11, 0.0, 0.0, 0.0, 3.396e-10,
      5.9281e-11, 0.0, 0.0, 0.0, 0.0, -2.2579e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.0088e-08, -5.295e-09, -3.1225e-09,
      -4.9925e-09, 1.4004e-10, -2.1472e-10, 4.1009e-08, 1.082e-07, 1.9625e-08, -8.8358e-10, 2.067e-10, 0.0, -2.4629e-08,
      -6.9366e-08, 4.6112e-09, -3.683e-10, 0.0, 0.0, 3.3612e-08, -2.3583e-08, 3.4722e-10, 0.0, 0.0, 0.0, -1.8806e-09,
      -6.7319e-09, 0.0, 0.0, 0.0, 0.0, -2.0441e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.035e-08, -4.2393e-08, 5.4065e-09,
      3.8076e-10, 3.6734e-10, -9.2106e-09, -1.1686e-07, -1.4075e-09, 7.7925e-10, 0.0, 1.0054e-08, -2.5189e-08, -6.5801e-10,
      0.0, 0.0, -1.5889e-08, -7.7722e-09, 0.0, 0.0, 0.0, -2.0166e-09, 0.0, 0.0, 0.0, 0.0, 1.5217e-08, 1.3831e-08,
      7.5689e-09, 2.5473e-09, -2.0009e-08, -6.0639e-08, -5.6975e-09, 0.0, 9.5813e-09, 1.4576e-08, 0.0, 0.0, 2.4841e-09,
      0.0, 0.0, 0.0, 9.7181e-10, 3.3998e-09, 1.8544e-09, -4.9442e-09, -1.0406e-08, 0.0, 7.027e-10, 0.0, 0.0, -1.412e-09,
      3.5004e-09, -1.0311e-08, -9.9692e-09, -2.3397e-09, 3.6718e-09, 1.3691e-08, -7.1489e-09, 3.6083e-08, 2.0888e-08,
      1.7405e-08, -1.1557e-08, -4.4792e-08, -3.2737e-10, -6.4204e-08, -2.0043e-08, -5.0388e-08, 1.1938e-08, 2.7315e-08,
      6.3692e-09, 2.4437e-08, 4.7055e-09, 2.8717e-08, -4.6995e-10, -3.1011e-09, -5.6515e-09, -2.2175e-10, -1.1424e-09,
      -1.3712e-08, 1.8772e-09, -4.3023e-09, -1.0381e-09, -1.4131e-11, -4.5747e-09, -3.6626e-09, 9.5513e-09, 4.5039e-09,
      1.9778e-08, 5.8602e-11, -5.9906e-09, 8.4883e-09, -8.0585e-09, -1.0386e-08, -1.4957e-08, -5.1001e-09, -7.8143e-10,
      -1.1812e-08, 1.1734e-09, 6.1616e-09, 1.4074e-08, 8.3889e-09, 3.8209e-09, 8.7296e-09, -3.2515e-09, -4.4556e-09,
      -1.4207e-08, -3.7204e-09, -2.5038e-10, -3.8124e-09, -5.3132e-10, 5.5403e-09, 1.14e-08, 6.7094e-10, 1.6611e-10,
      3.3246e-09, 2.4303e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.34074, -0.10651, -0.028921, -0.00463, -0.02007, 0.80035,
      2.9634, 0.3505, -0.0017549, 0.40955, 0.037697, 0.0075621, 0.051191, -0.00019363, 0.0020618, 0.47379, 0.00043868,
      -1.0293, 0.0041214, 0.99037, -0.0081697, -0.069848, 0.00032918, 0.044727, 0.052223, -0.83845, 0.00070323,
      0.18995, -0.0054006, 0.07134, -0.0002652, -0.063644, -0.00099503, 0.014269, -0.00023935, -0.016507, 0.00055836,
      0.0, 0.0]
    - [-4.8251e-08, -1.4911e-08, -9.5746e-09, 6.8734e-09, -1.5709e-09, 5.3474e-10, -3.7591e-08, -3.0444e-08, -4.4032e-08,
      8.151e-09, -1.7177e-09, 6.7197e-11, 4.1961e-09, 1.5832e-08, -5.8769e-09, -1.5733e-10, -7.7423e-11, -2.2312e-11,
      -3.481e-09, -1.3862e-08, 5.4958e-09, 4.4373e-10, 1.8499e-11, 0.0, 1.9825e-09, -4.7101e-09, -1.9687e-10, -7.3141e-12,
      0.0, 0.0, 1.305e-09, -3.8948e-10, -1.0636e-11, 0.0, 0.0, 0.0, 1.0739e-10, -4.5018e-11, 0.0, 0.0, 0.0, 0.0,
      7.4594e-08, -5.8783e-08, -6.1647e-08, 9.3018e-09, -6.5056e-10, -3.0326e-12, 4.5217e-08, -1.0976e-07, -3.7013e-08,
      1.7272e-08, -1.9955e-10, 9.2852e-11, -2.2356e-09, -1.1518e-07, -2.2229e-08, -1.6335e-09, 1.8908e-10, 0.0,
      4.8703e-09, -5.9634e-09, 2.1166e-09, -2.4365e-10, 0.0, 0.0, -5.0665e-09, -2.9934e-09, -4.0312e-11, 0.0, 0.0,
      0.0, -2.5864e-10, 9.7423e-10, 0.0, 0.0, 0.0, 0.0, -7.1086e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -7.0168e-08, -4.0371e-08,
      -1.5724e-08, 8.6028e-09, -1.6893e-09, 9.5964e-10, -5.1685e-08, -4.7176e-08, -4.7557e-08, 8.6344e-09, -1.0859e-09,
      0.0, -2.7259e-10, -1.1031e-08, -1.0263e-08, 1.2891e-09, 0.0, 0.0, -4.503e-10, -9.2746e-09, 9.7499e-12, 0.0,
      0.0, 0.0, 1.7923e-09, 1.2626e-09, 0.0, 0.0, 0.0, 0.0, 2.804e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6368e-08, -1.7804e-08,
      -1.7995e-08, 5.5086e-09, -8.647e-10, 8.1484e-09, -7.3088e-08, -1.612e-08, 1.9666e-09, 0.0, 6.9407e-10, -3.4815e-08,
      3.5549e-10, 0.0, 0.0, 1.3772e-09, -1.6233e-08, 0.0, 0.0, 0.0, 8.8562e-10, 0.0, 0.0, 0.0, 0.0, -2.4634e-08,
      -2.6337e-08, -3.3522e-09, -6.3339e-10, -1.7488e-08, -2.2092e-08, 9.1008e-10, 0.0, -6.8389e-09, -2.6159e-08,
      0.0, 0.0, 4.4061e-09, 0.0, 0.0, 0.0, -3.1703e-09, -4.6745e-09, 4.2549e-10, -4.4058e-09, -1.6768e-09, 0.0,
      -3.0937e-09, 0.0, 0.0, -6.8645e-09, -5.8386e-09, -7.327e-09, -2.0389e-09, -4.3522e-09, -2.3892e-09, 2.0088e-08,
      1.1163e-08, 2.231e-08, 9.8319e-10, 1.4846e-08, 1.0469e-09, -2.491e-08, 6.753e-10, -3.0911e-08, 1.0032e-09,
      -2.6197e-08, 3.4487e-09, 2.823e-09, -1.0588e-08, 6.8172e-09, 3.8606e-09, 1.0526e-08, 1.1287e-10, 6.7588e-09,
      1.0628e-09, 4.355e-09, -1.661e-08, 4.379e-09, -3.7534e-09, 2.811e-09, 1.0653e-08, -2.4799e-09, -2.4617e-08,
      -1.2755e-08, -1.0816e-08, 5.3496e-09, -9.0829e-10, 2.2725e-09, 4.668e-09, 8.1331e-09, -2.2898e-09, -5.0306e-10,
      1.7694e-09, 1.0712e-09, -1.3537e-09, -5.8785e-09, 4.4539e-12, 5.2118e-10, -9.4319e-11, 2.3309e-09, 5.8304e-09,
      4.3344e-09, 7.572e-10, 1.5479e-09, 6.9408e-09, -1.0609e-09, -2.0839e-09, 4.0421e-09, 1.2711e-09, -2.7943e-09,
      -8.1109e-09, -1.6511e-09, 8.5374e-11, -4.3127e-09, -2.4262e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.3033, -0.73358,
      -0.45118, -0.63839, -0.0095429, 0.24919, 0.97606, -0.069325, 0.0025884, 0.12048, 0.061841, -0.0068169, 0.055111,
      0.00088963, 0.0019665, 0.29996, 0.0024658, -0.45749, -0.00060269, 0.25228, -0.0010292, -0.12029, -0.00056608,
      0.35137, 0.025138, 0.97371, -0.0020504, -0.16696, -0.005714, -0.050795, -0.00030113, 0.020749, -6.284e-05,
      0.0049118, -0.00055032, -0.036732, 0.0020286, 0.0, 0.0]
    - [1.6077e-07, 6.1885e-08, 1.3579e-09, 1.0831e-09, -6.47e-10, 3.6627e-10, 6.7486e-08, 6.5385e-09, -1.3095e-08,
      4.8639e-09, -6.8832e-10, 3.7339e-11, 7.5804e-08, -2.4015e-10, -6.0866e-09, 3.7155e-10, 1.0989e-10, -8.1873e-12,
      -1.7438e-08, 2.2416e-09, -2.1511e-10, -2.5965e-10, 5.777e-12, 0.0, 8.3874e-10, 8.5208e-10, 5.2171e-11, 3.3043e-12,
      0.0, 0.0, -1.1474e-09, 2.6181e-10, 2.8685e-12, 0.0, 0.0, 0.0, -4.0768e-11, 9.8534e-12, 0.0, 0.0, 0.0, 0.0,
      -3.1192e-07, -9.4092e-08, -2.786e-08, 9.0282e-09, -3.8671e-10, 1.3507e-10, -1.6517e-07, -9.0948e-10, -1.9638e-08,
      5.0481e-09, -6.8111e-10, 2.6244e-11, -1.5194e-07, 5.9021e-09, -2.7107e-09, 6.1895e-10, 1.3079e-10, 0.0, 2.6081e-08,
      -3.5021e-09, 5.8898e-10, -1.7752e-10, 0.0, 0.0, -7.2608e-09, -8.7749e-10, -4.8317e-12, 0.0, 0.0, 0.0, 1.9992e-10,
      -2.55e-11, 0.0, 0.0, 0.0, 0.0, 6.1388e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 1.9483e-07, 8.9232e-08, 7.2602e-10, 1.666e-09,
      -7.9271e-10, 4.7325e-10, 7.8208e-08, 2.3495e-08, -1.6444e-08, 4.8228e-09, -6.0405e-10, 0.0, 7.8915e-08, 1.1211e-08,
      -4.3882e-09, 1.5703e-10, 0.0, 0.0, -2.5888e-08, 5.2199e-10, 1.3737e-09, 0.0, 0.0, 0.0, 1.0029e-09, -8.678e-10,
      0.0, 0.0, 0.0, 0.0, -8.6364e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.2468e-07, -4.2425e-08, -1.0773e-08, 3.1919e-09,
      -3.116e-10, -7.0545e-08, 2.1792e-08, -1.0368e-08, 1.7511e-09, 0.0, -5.8667e-08, 8.6284e-09, -1.8968e-09, 0.0,
      0.0, 7.1221e-09, 3.455e-09, 0.0, 0.0, 0.0, -3.6095e-09, 0.0, 0.0, 0.0, 0.0, 4.0195e-08, 3.4534e-08, -2.7438e-09,
      7.1726e-10, 1.9227e-08, 1.3622e-08, -2.5621e-09, 0.0, 1.0513e-08, 8.1568e-09, 0.0, 0.0, -8.3627e-09, 0.0,
      0.0, 0.0, 5.5956e-09, 7.6316e-09, 1.2176e-10, 6.9151e-09, 3.9711e-09, 0.0, 1.1546e-08, 0.0, 0.0, 9.5353e-09,
      7.4635e-09, 9.8577e-09, 3.0e-09, 9.1576e-09, 1.5997e-09, -2.0826e-08, -9.1181e-09, -2.6947e-08, -5.245e-09,
      -2.042e-08, -2.1791e-09, -2.7155e-09, -3.0681e-08, 1.7797e-08, -2.302e-09, -9.5314e-09, -3.0378e-09, 3.0617e-08,
      4.2387e-08, 1.874e-08, 7.1515e-09, 3.9533e-08, 5.152e-09, -4.1179e-08, -3.1231e-08, -3.6003e-08, 2.7868e-08,
      -4.3236e-08, 3.9776e-09, -6.0219e-08, -6.456e-08, -6.4658e-08, -3.0111e-08, -6.4465e-08, -1.5086e-08, -8.516e-09,
      4.4492e-09, -8.3211e-09, -4.0723e-09, -1.3996e-08, 1.3908e-09, -7.2032e-10, -2.127e-09, 2.0002e-09, 5.9674e-10,
      -2.6095e-09, 1.3147e-10, 6.3469e-09, 6.3863e-09, 8.1521e-09, 3.6046e-09, 2.9586e-09, 5.9971e-11, -3.3579e-09,
      -1.7304e-08, -4.6941e-09, -6.818e-10, -1.6271e-09, -2.5449e-10, 3.8292e-09, 1.6515e-08, 2.9987e-09, -3.8577e-10,
      6.7842e-09, 4.8972e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1321, 0.23052, 0.13816, 0.20028, 0.0051628, 2.6253,
      -1.7427, -0.33345, 0.007292, -2.7315, -0.049909, -0.0061039, 0.097537, -0.00067035, 0.0057663, 0.71239, -0.0032459,
      -0.84788, 0.0010711, -1.2399, 0.0056364, 1.6319, -0.0043622, -1.4648, -0.016074, -3.7995, 0.008315, 1.5465,
      0.0023585, 0.14415, 4.7238e-05, 0.010802, 7.3197e-05, -0.106, 0.00052666, -0.18542, -0.00097381, 0.0, 0.0]
    - [-8.0415e-08, 1.5043e-08, 4.1212e-09, 1.3842e-09, -5.0228e-10, 6.3983e-11, -1.278e-07, -4.3985e-08, 8.7987e-10,
      1.2617e-09, -3.0996e-10, 2.2104e-11, -6.3684e-08, -9.0781e-09, -1.5445e-09, -1.3361e-10, -5.524e-11, 2.5499e-12,
      9.6103e-09, 5.3946e-09, 5.0195e-10, 1.0037e-10, -1.1538e-12, 0.0, -2.372e-09, -2.8634e-10, -3.2762e-11, -2.2621e-13,
      0.0, 0.0, 9.0022e-10, -8.2887e-11, -1.7972e-12, 0.0, 0.0, 0.0, 3.1131e-11, -1.54e-11, 0.0, 0.0, 0.0, 0.0,
      1.3517e-07, -4.0756e-08, -1.1404e-08, -1.0659e-09, -3.1301e-10, 9.0243e-11, 2.2716e-07, 8.1289e-08, -2.5212e-09,
      1.7909e-09, -1.9321e-10, 2.7553e-11, 1.1163e-07, 1.5581e-08, -2.9847e-09, 3.6932e-12, -2.2998e-11, 0.0, -1.5132e-08,
      -7.1308e-10, 2.6853e-11, 4.5618e-11, 0.0, 0.0, 6.6469e-09, 9.4615e-10, -9.5582e-12, 0.0, 0.0, 0.0, -2.6315e-10,
      1.3293e-10, 0.0, 0.0, 0.0, 0.0, 1.6294e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0305e-07, 1.9223e-08, 3.8971e-09,
      1.3805e-09, -5.2496e-10, 1.0644e-10, -1.5668e-07, -4.8079e-08, 1.945e-09, 1.7056e-09, -1.8562e-10, 0.0, -7.1364e-08,
      -1.296e-08, -2.7684e-09, -3.2842e-12, 0.0, 0.0, 1.3846e-08, 7.2582e-09, -2.873e-10, 0.0, 0.0, 0.0, -2.6479e-09,
      6.1539e-10, 0.0, 0.0, 0.0, 0.0, 7.8917e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.7801e-08, -2.7393e-08, -4.3949e-09,
      -3.5571e-10, -3.3316e-10, 8.2157e-08, 3.0817e-08, 3.4017e-09, 9.498e-10, 0.0, 4.0549e-08, -4.3538e-09, -6.5164e-10,
      0.0, 0.0, -3.2873e-09, -1.6025e-09, 0.0, 0.0, 0.0, 2.8444e-09, 0.0, 0.0, 0.0, 0.0, -2.398e-08, 1.3571e-08,
      -3.6073e-10, -2.3527e-10, -3.2498e-08, -5.5521e-10, 9.0914e-10, 0.0, -1.4443e-08, 6.8767e-10, 0.0, 0.0, 4.0493e-09,
      0.0, 0.0, 0.0, -3.2061e-09, 3.785e-09, 3.4481e-10, -9.6649e-09, -4.8692e-09, 0.0, -1.115e-08, 0.0, 0.0, -5.7905e-09,
      5.0373e-09, -1.2507e-08, -2.8386e-09, -8.9216e-09, -4.3432e-10, 1.3514e-08, -1.2206e-08, 3.063e-08, 6.5974e-09,
      1.7643e-08, 7.146e-10, -3.583e-09, 3.4257e-09, -1.2346e-08, 5.9791e-09, 1.6182e-08, 1.7777e-09, -1.2828e-08,
      1.3395e-08, -2.4977e-08, -1.9155e-08, -4.1977e-08, -4.0151e-09, 1.0141e-08, -2.5862e-08, 2.8029e-08, 2.9208e-09,
      3.256e-08, -3.544e-09, 2.2522e-08, -4.5511e-08, 5.0899e-08, 8.3562e-08, 7.1298e-08, 2.5673e-08, 9.6966e-09,
      9.6189e-09, 4.0965e-09, -1.4964e-08, 1.2883e-08, -5.2756e-09, 2.0323e-09, 1.0758e-09, 6.2466e-09, -1.8737e-10,
      4.5999e-09, -1.7913e-10, -4.4921e-09, -2.4369e-09, -3.563e-09, -3.8311e-09, -8.1316e-09, -1.6721e-09, -7.8614e-10,
      -1.0133e-09, -4.5171e-12, 2.3556e-09, 2.1882e-09, 2.362e-10, 1.2544e-11, 2.7674e-09, -4.6261e-09, -1.5342e-09,
      -5.0504e-09, 4.8255e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3595, -0.12299, -0.094768, -0.10702, 0.0014894,
      3.8346, 0.43941, 0.20253, -0.0031539, -2.8183, -0.065466, 0.0046073, 0.24222, -0.0022686, 0.011194, 1.502,
      -0.0050448, -1.9662, 0.0022369, -1.0602, 0.003623, 1.829, -0.00073423, -1.5626, 0.0030369, -3.2887, 3.5076e-05,
      1.9253, -0.00038258, 0.15632, -0.00028518, -0.035502, -3.9672e-06, -0.18204, 8.5145e-05, -0.25263, -0.00058931,
      0.0, 0.0]
    - [2.4851e-08, 1.4106e-07, -6.4021e-09, 5.6336e-10, -1.3938e-09, 5.6957e-10, 5.721e-08, 4.179e-08, 4.4988e-10,
      8.0474e-09, -1.4075e-09, 8.1445e-11, -3.923e-08, -3.8115e-08, -7.0178e-09, 2.5691e-10, 4.0403e-11, -8.3381e-12,
      -3.3118e-10, 8.3843e-09, 1.7138e-10, -2.1524e-10, 6.4321e-12, 0.0, -3.9362e-09, -6.1084e-11, 6.2447e-11, 7.4224e-12,
      0.0, 0.0, -2.7629e-10, 9.4886e-11, 5.7786e-13, 0.0, 0.0, 0.0, 6.8305e-12, 6.6795e-12, 0.0, 0.0, 0.0, 0.0,
      -5.9337e-08, -2.438e-07, -1.0847e-08, 1.2541e-08, -1.1597e-09, 4.4423e-10, -1.2222e-07, -5.896e-08, -2.8584e-08,
      4.6677e-09, -1.5738e-09, 6.8816e-11, 4.5444e-08, 4.7287e-08, 6.2748e-10, 1.8196e-09, 1.387e-10, 0.0, -8.2452e-09,
      -1.6309e-08, 2.1845e-10, -2.0547e-10, 0.0, 0.0, 2.7094e-09, -2.5504e-10, -3.3045e-11, 0.0, 0.0, 0.0, 1.0001e-10,
      6.1331e-11, 0.0, 0.0, 0.0, 0.0, 2.5406e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1422e-08, 1.5467e-07, -5.4439e-09,
      2.4e-09, -1.6975e-09, 6.9199e-10, 4.6386e-08, 3.5477e-08, -2.2018e-09, 8.6515e-09, -1.15e-09, 0.0, -4.2633e-08,
      -2.5304e-08, -7.2799e-09, 1.3023e-10, 0.0, 0.0, -3.4138e-09, 9.0773e-09, 1.1294e-09, 0.0, 0.0, 0.0, -4.2495e-09,
      -9.955e-10, 0.0, 0.0, 0.0, 0.0, -1.2742e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4287e-08, -5.1745e-08, -7.1059e-09,
      3.4911e-09, -7.3856e-10, -2.8698e-08, -3.5665e-09, -7.0457e-09, 4.2531e-09, 0.0, 8.116e-09, 6.6442e-09, -5.073e-09,
      0.0, 0.0, -1.8866e-09, 5.1437e-09, 0.0, 0.0, 0.0, -7.7501e-10, 0.0, 0.0, 0.0, 0.0, -8.6599e-09, 7.9756e-10,
      1.6983e-09, 2.1237e-09, -2.0258e-08, -1.2981e-08, -4.4752e-09, 0.0, -4.1383e-09, 1.6457e-08, 0.0, 0.0, -4.3099e-09,
      0.0, 0.0, 0.0, -5.1657e-10, 3.7835e-09, 1.0594e-09, -2.2301e-09, -4.3045e-09, 0.0, -4.1998e-09, 0.0, 0.0,
      -1.5298e-09, 3.4839e-09, -3.2259e-09, -3.4404e-09, -4.4689e-09, 1.3865e-09, 5.4274e-09, -4.4049e-09, 7.2594e-09,
      8.7794e-09, 1.1808e-08, -1.7033e-09, -1.1174e-08, -2.0155e-08, -8.2338e-09, -7.0604e-09, -6.0381e-09, 4.9657e-10,
      4.2882e-09, 2.286e-08, 1.5944e-09, -3.3514e-09, -9.6212e-09, -2.171e-09, 9.8767e-09, 3.409e-08, 7.6501e-09,
      9.9765e-09, 3.8448e-09, 2.7058e-09, 2.2815e-08, 5.0768e-08, 3.1113e-08, 2.0575e-08, 1.8723e-08, 1.7878e-08,
      1.2673e-08, 3.3196e-08, 1.0693e-08, -3.4093e-09, 8.8642e-09, -2.9926e-09, -2.7061e-08, -8.7927e-08, -3.4467e-08,
      -2.5338e-09, 4.9173e-09, 2.3747e-09, -1.2739e-09, -1.6121e-08, -3.2469e-09, 3.1241e-10, 6.2365e-09, -5.2554e-10,
      3.9669e-08, 1.4264e-07, 6.0814e-08, 3.383e-09, -2.1919e-08, -6.8195e-09, -2.6272e-08, -8.9229e-08, -4.1831e-08,
      -2.522e-09, 1.2893e-08, 4.9639e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.19397, 0.28105, -0.08921, 0.076637, 0.0053034,
      -1.388, -2.7316, -0.4007, 0.0022305, 0.094755, -0.079572, -0.0040316, -0.13014, -0.00051784, -0.0051815, -0.80266,
      -0.00091231, 1.1936, -0.0047361, -0.12022, 0.0068031, -0.41159, 0.00044433, -0.22612, -0.038206, -0.096216,
      -0.00097496, -0.44987, 0.0074015, 0.2907, 0.00013196, 0.061199, 3.7854e-05, -0.39212, 0.001414, 0.34096, -0.002349,
      0.0, 0.0]
    - [1.3542e-07, 2.7886e-07, 5.6734e-09, -2.4323e-10, 1.3216e-09, -5.1181e-10, 1.2114e-07, -5.4191e-08, -1.0456e-09,
      -7.6276e-09, 1.3632e-09, -7.7071e-11, 3.4084e-08, 3.1451e-08, 6.4894e-09, -2.1466e-10, -2.1508e-11, 7.4644e-12,
      -7.3588e-10, -9.1022e-09, 3.6883e-12, 1.9077e-10, -7.5488e-12, 0.0, 4.1129e-09, -4.4952e-10, -5.411e-11, -6.1765e-12,
      0.0, 0.0, 1.4713e-10, -1.2301e-10, -4.6299e-13, 0.0, 0.0, 0.0, -1.0873e-11, -4.6522e-12, 0.0, 0.0, 0.0, 0.0,
      -2.2735e-07, -4.8034e-07, 8.7373e-09, -1.1807e-08, 1.1324e-09, -4.6052e-10, -1.9065e-07, 8.7964e-08, 2.5164e-08,
      -3.9816e-09, 1.5819e-09, -6.8966e-11, -3.9562e-08, -3.7423e-08, -8.0725e-10, -1.8732e-09, -1.2673e-10, 0.0,
      1.0524e-08, 1.4827e-08, 2.5325e-11, 1.9388e-10, 0.0, 0.0, -3.5703e-09, -2.8421e-10, 3.3512e-11, 0.0, 0.0,
      0.0, -6.3451e-11, -9.2602e-11, 0.0, 0.0, 0.0, 0.0, -2.5492e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.6458e-07, 3.0108e-07,
      4.56e-09, -2.2669e-09, 1.6597e-09, -6.4523e-10, 1.5038e-07, -4.7288e-08, 8.1527e-10, -7.9827e-09, 1.0736e-09,
      0.0, 4.1384e-08, 1.9989e-08, 6.6248e-09, -1.7922e-10, 0.0, 0.0, 1.7519e-09, -9.4905e-09, -9.6066e-10, 0.0,
      0.0, 0.0, 4.4017e-09, 4.0823e-10, 0.0, 0.0, 0.0, 0.0, -1.2305e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -7.1445e-08, -1.2554e-07,
      6.0787e-09, -3.0437e-09, 6.5195e-10, -5.0424e-08, 1.1907e-08, 5.9708e-09, -4.1021e-09, 0.0, -1.0444e-08, -5.2391e-09,
      4.634e-09, 0.0, 0.0, 2.674e-09, -5.1381e-09, 0.0, 0.0, 0.0, 3.5334e-10, 0.0, 0.0, 0.0, 0.0, 2.674e-08, 7.9072e-09,
      -2.1263e-09, -2.15e-09, 2.7364e-08, 1.3504e-08, 3.9576e-09, 0.0, 7.578e-09, -1.3895e-08, 0.0, 0.0, 3.6174e-09,
      0.0, 0.0, 0.0, 4.2564e-09, 8.8049e-09, -9.8058e-10, 8.1129e-09, 3.6752e-09, 0.0, 4.8945e-09, 0.0, 0.0, 7.8445e-09,
      1.1528e-08, 9.9987e-09, 3.2208e-09, 4.8698e-09, -1.4417e-09, -1.8974e-08, -3.0318e-08, -2.2173e-08, -8.0799e-09,
      -1.2548e-08, 2.0125e-09, 6.8038e-09, 1.0024e-08, 1.8382e-09, 6.7899e-09, 7.8486e-09, -6.6683e-11, 1.4975e-08,
      2.6678e-08, 2.1093e-08, 2.6707e-09, 7.4521e-09, 9.865e-10, -3.6131e-09, 1.1605e-08, 1.0542e-08, -8.849e-09,
      -6.7537e-09, -3.9583e-09, -3.1161e-09, 2.5864e-08, 1.2412e-09, -1.9569e-08, -1.9667e-08, -1.9637e-08, 3.1453e-09,
      2.1481e-08, 1.351e-08, 5.6583e-09, -9.4422e-09, 1.8884e-09, -2.9755e-08, -9.2395e-08, -4.1745e-08, -3.2501e-10,
      3.9432e-09, 2.6095e-09, -1.119e-09, -1.1416e-08, -4.8599e-09, 1.4387e-09, 8.2852e-10, 2.0305e-09, 4.6331e-08,
      1.5298e-07, 5.6158e-08, 6.6588e-11, -6.7058e-09, -3.0405e-09, -2.8757e-08, -9.6454e-08, -3.1055e-08, -8.2449e-10,
      6.4066e-09, 1.2492e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.59034, -0.27393, 0.065297, -0.082831, -0.0056888,
      1.94, 2.6029, 0.38025, -0.001445, -0.55415, 0.077631, 0.0034597, 0.17321, 0.00039283, 0.0068301, 0.95974,
      0.00036813, -1.3172, 0.0050758, -0.021503, -0.0062308, 0.44019, -0.00049297, 0.00097499, 0.035128, -0.085665,
      0.0012078, 0.29033, -0.0071895, 0.28587, -0.00084124, 0.013716, -0.00020765, -0.40655, -0.00012297, 0.070295,
      0.001665, 0.0, 0.0]
    - [-1.3539e-08, -6.5056e-08, -1.3263e-09, -4.7267e-10, 3.5359e-11, -3.3543e-11, 3.3933e-08, 3.7762e-08, -2.0132e-09,
      -3.7705e-10, 1.1842e-10, -2.6857e-12, 9.9016e-09, 2.0426e-09, -4.386e-10, -1.0658e-10, 3.3658e-12, 1.0877e-12,
      2.2322e-10, 1.2285e-09, -2.5077e-11, 1.6296e-12, -8.7811e-13, 0.0, 3.0755e-10, 4.1622e-10, 8.2924e-12, 2.2778e-15,
      0.0, 0.0, -3.481e-10, 3.8403e-11, -2.7628e-14, 0.0, 0.0, 0.0, -1.3785e-11, 3.1062e-13, 0.0, 0.0, 0.0, 0.0,
      2.4193e-08, 1.1152e-07, 8.9515e-10, -7.9354e-11, 3.29e-11, -5.7734e-11, -6.2105e-08, -7.8794e-08, 2.7562e-09,
      4.9988e-10, 1.5e-10, -9.3485e-12, -1.4363e-08, -7.7031e-09, -5.2907e-10, -2.1979e-10, -7.4248e-12, 0.0, 1.3412e-09,
      -1.945e-09, 1.0088e-11, 1.3793e-11, 0.0, 0.0, -1.4663e-09, -1.1712e-10, 8.5985e-12, 0.0, 0.0, 0.0, -2.6491e-11,
      5.996e-11, 0.0, 0.0, 0.0, 0.0, -8.0109e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.4993e-08, -7.2573e-08, -2.4218e-09,
      -8.1015e-10, 4.9503e-11, -4.0921e-11, 4.4254e-08, 4.6882e-08, -1.8059e-09, -4.4876e-10, 1.1604e-10, 0.0, 1.0791e-08,
      -7.5889e-10, -1.9317e-10, -8.6555e-11, 0.0, 0.0, 1.4428e-10, 1.0805e-09, 6.274e-11, 0.0, 0.0, 0.0, 3.0434e-10,
      3.8594e-10, 0.0, 0.0, 0.0, 0.0, -3.4409e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 9.5865e-09, 3.7422e-08, 3.046e-10, 1.2578e-10,
      -5.167e-11, -2.2412e-08, -2.3474e-08, 4.3864e-10, -5.2658e-11, 0.0, -6.7062e-09, -2.1036e-09, -1.3862e-10,
      0.0, 0.0, 1.7906e-10, -1.0711e-09, 0.0, 0.0, 0.0, -5.3943e-10, 0.0, 0.0, 0.0, 0.0, -4.0266e-09, -1.1636e-08,
      -1.8584e-09, -2.4013e-10, 1.0509e-08, 7.2903e-09, 1.0283e-09, 0.0, 5.9976e-10, -4.3591e-09, 0.0, 0.0, 6.2972e-11,
      0.0, 0.0, 0.0, -6.6659e-10, -4.3525e-09, -6.5388e-10, 3.1481e-09, 6.1732e-09, 0.0, 8.1101e-10, 0.0, 0.0, -9.4287e-10,
      -5.5421e-09, 4.2807e-09, 3.573e-09, 4.2366e-10, -9.8692e-10, 8.1655e-10, 1.2143e-08, -1.0992e-08, -8.0457e-09,
      -8.1211e-10, 2.343e-09, 7.3614e-09, 5.3462e-09, 7.0573e-09, -5.8353e-10, -7.3635e-10, -2.3255e-09, -9.8973e-09,
      -2.3203e-08, 5.2747e-09, 9.4227e-09, 1.6031e-09, 2.4278e-10, 4.6844e-09, 1.1858e-08, -1.9602e-09, 5.6997e-09,
      -7.0619e-09, -7.0815e-10, 8.1905e-09, 1.4319e-08, 4.0631e-09, 1.1428e-08, -4.3515e-10, 4.8513e-12, 2.3016e-08,
      7.0153e-08, -1.4853e-08, -2.9945e-08, 8.8712e-09, -7.3987e-11, -6.4671e-09, -1.6581e-08, -4.7002e-09, -9.8688e-10,
      -4.4083e-09, -5.312e-10, 6.3041e-10, -1.547e-09, 6.9969e-09, 6.1769e-09, 3.3528e-09, 1.8557e-09, -3.0133e-09,
      -5.397e-09, 1.5892e-09, -7.3286e-10, -4.5928e-09, -5.4514e-10, 2.8569e-09, 5.4255e-09, -1.2165e-09, 1.2829e-09,
      3.9414e-09, -2.7215e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0311, -0.03382, 0.025651, 0.019525, 2.4896e-05,
      1.4739, 0.31758, 0.073734, 0.00015431, -0.72798, -0.023445, 0.0015812, 0.2755, -0.00087772, 0.0063037, 0.21443,
      -0.00085192, 0.60475, -0.0007047, 0.12319, -0.00083727, -2.3068, 0.003122, 0.37931, 0.0079886, 0.87742, -0.0013043,
      6.5754, -0.0070172, -0.38512, 0.00059837, -0.31553, -4.7898e-05, -0.39747, 0.00054091, -0.31348, -0.00023899,
      0.0, 0.0]
    - [1.1282e-08, 1.736e-08, 5.0287e-09, -2.7275e-09, 4.2057e-10, -2.1177e-10, -2.6376e-08, 3.2245e-08, 6.5541e-10,
      4.7929e-10, 7.7821e-10, -2.87e-11, 4.8468e-08, -3.7166e-09, -5.3404e-10, -6.6112e-10, 2.5229e-11, -6.1992e-13,
      -5.8683e-09, 7.0644e-09, 1.0386e-09, 4.4976e-11, -3.3807e-12, 0.0, 5.539e-09, 2.6604e-09, -1.0411e-10, -8.6177e-12,
      0.0, 0.0, -1.2583e-09, 2.8506e-10, 1.7655e-12, 0.0, 0.0, 0.0, -8.1076e-11, -6.3874e-12, 0.0, 0.0, 0.0, 0.0,
      -1.2892e-08, -3.5196e-08, -2.2065e-08, 4.0582e-09, 8.3081e-10, -4.9441e-10, 5.7666e-08, -6.1622e-08, -2.4573e-08,
      -4.7999e-10, 9.7765e-10, -5.2209e-11, -8.5815e-08, 3.3714e-08, -5.9266e-09, -1.8591e-09, 8.5865e-11, 0.0,
      8.6739e-09, 1.1834e-08, 1.1886e-09, -3.1553e-11, 0.0, 0.0, -1.6801e-08, 1.4339e-09, 1.4456e-11, 0.0, 0.0,
      0.0, -4.2354e-10, 1.9204e-10, 0.0, 0.0, 0.0, 0.0, -4.463e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.9448e-09, 3.8954e-08,
      3.2814e-09, -2.6145e-09, 6.9674e-10, -2.8372e-10, -5.2468e-08, 7.1172e-08, -5.0835e-09, 5.1574e-10, 4.9842e-10,
      0.0, 5.0328e-08, 7.3106e-09, 9.4484e-10, -5.3034e-10, 0.0, 0.0, -1.7243e-08, 7.2461e-09, 6.6979e-10, 0.0,
      0.0, 0.0, 5.5922e-09, 3.082e-09, 0.0, 0.0, 0.0, 0.0, -1.2978e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -8.2335e-09, -6.7942e-09,
      -6.0654e-09, 1.5294e-09, 5.3305e-10, 9.0273e-09, -4.4073e-09, -1.0716e-08, -1.0431e-09, 0.0, -3.4356e-08,
      4.7243e-09, 3.9842e-09, 0.0, 0.0, 1.7184e-09, -3.5358e-09, 0.0, 0.0, 0.0, -5.1593e-09, 0.0, 0.0, 0.0, 0.0,
      -1.3049e-08, 2.6352e-08, -2.6773e-10, 1.2171e-09, -3.6608e-08, 1.3769e-08, -4.8071e-09, 0.0, -4.7828e-09,
      1.7168e-08, 0.0, 0.0, -1.1371e-08, 0.0, 0.0, 0.0, -8.9243e-10, 4.4385e-09, 5.303e-10, -5.8322e-09, 5.1235e-09,
      0.0, 1.906e-09, 0.0, 0.0, 6.5173e-10, 3.0092e-09, -1.5654e-09, 2.1556e-09, 1.3773e-09, 3.1084e-09, -9.8824e-09,
      2.2479e-09, -1.7507e-08, -2.1746e-09, -7.5377e-09, -5.3942e-09, 3.6872e-08, -3.2113e-08, 8.6035e-08, -3.6098e-09,
      1.7993e-08, 3.1651e-10, -2.5574e-08, 2.3903e-08, -6.0474e-08, -8.2612e-12, -1.1932e-08, 2.9338e-09, 3.7848e-09,
      2.2102e-08, -3.5047e-08, -1.2972e-08, 1.9766e-08, -2.3559e-08, 1.5251e-08, 1.51e-09, 3.5957e-08, 6.9476e-08,
      2.2067e-08, 3.5614e-08, 1.375e-08, 2.0664e-09, 9.0378e-09, 4.812e-10, 2.8576e-08, -6.4933e-09, -5.4547e-09,
      -1.1693e-08, 6.7218e-09, -1.6819e-08, -2.5483e-08, -5.2777e-09, 1.2438e-08, 4.2007e-09, 1.3792e-08, 8.7903e-09,
      2.699e-08, 1.7253e-09, -8.2404e-09, -7.053e-09, -8.4898e-09, -9.8398e-09, -1.9587e-08, -2.6327e-09, 1.5653e-09,
      1.0158e-08, -5.2757e-09, 1.1201e-08, 1.3027e-08, 4.0004e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.4572, -0.30429,
      0.15575, 0.059831, -0.0010974, -0.11806, 1.7973, 0.42001, 0.0045726, 0.65285, 0.051268, 0.0027095, -0.056563,
      0.0015295, -0.0022187, -0.25326, 0.0046588, 0.30222, 0.0015108, 0.047898, -0.012835, -0.054352, -0.00011353,
      0.1294, 0.086833, 0.33242, -0.0066168, -0.48844, -0.0033523, -0.13007, 0.00041783, 0.069197, -0.00072966,
      0.046695, -0.00026846, 0.09124, -0.0001856, 0.0, 0.0]
    - [5.2428e-08, -5.6883e-09, -6.9736e-09, 6.8446e-10, 6.8498e-10, -8.5667e-11, 1.1242e-07, 8.9736e-08, -5.0092e-09,
      -3.5344e-09, 1.3728e-10, -1.1721e-11, 3.3079e-08, 3.0181e-08, 1.879e-09, 4.508e-10, -2.2781e-11, 1.0366e-13,
      -5.9572e-09, -9.0652e-09, -7.3776e-10, 1.5802e-11, 1.1041e-13, 0.0, -1.1201e-09, -1.1675e-09, 6.8652e-11,
      5.2365e-12, 0.0, 0.0, 5.5169e-10, -1.0473e-10, -1.0353e-12, 0.0, 0.0, 0.0, 3.0321e-11, -8.1656e-12, 0.0, 0.0,
      0.0, 0.0, -1.0916e-07, 1.7835e-08, 1.644e-08, -5.3766e-09, -3.2311e-10, 7.511e-11, -2.2793e-07, -1.8576e-07,
      1.9468e-08, -1.1802e-09, 4.3723e-11, -1.893e-12, -6.9499e-08, -6.8056e-08, 4.0289e-09, 7.6801e-10, -7.5768e-11,
      0.0, 8.1701e-09, -6.6499e-09, -1.0527e-09, 3.2593e-11, 0.0, 0.0, 5.4477e-09, -1.099e-09, 3.4133e-12, 0.0,
      0.0, 0.0, 4.7401e-10, -7.107e-11, 0.0, 0.0, 0.0, 0.0, 4.0313e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 7.4638e-08, -1.5951e-08,
      -8.1016e-09, 7.0132e-11, 6.4449e-10, -6.0276e-11, 1.5468e-07, 1.1309e-07, -2.133e-09, -4.01e-09, 1.3378e-10,
      0.0, 5.178e-08, 2.2841e-08, 2.5055e-09, 4.5801e-10, 0.0, 0.0, -1.4393e-09, -1.0901e-08, -6.8243e-10, 0.0,
      0.0, 0.0, -8.88e-10, -1.4521e-09, 0.0, 0.0, 0.0, 0.0, 5.8485e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.9405e-08, 4.0043e-09,
      5.8435e-09, -1.7251e-09, 2.1399e-11, -7.756e-08, -7.9867e-08, 3.746e-09, -9.8663e-10, 0.0, -2.1458e-08, -1.1283e-08,
      -7.7385e-10, 0.0, 0.0, 2.0363e-09, -1.7119e-10, 0.0, 0.0, 0.0, 1.7014e-09, 0.0, 0.0, 0.0, 0.0, 1.8341e-08,
      -1.6299e-08, 4.3798e-12, -9.1774e-10, 3.7256e-08, 1.1313e-08, 3.1574e-09, 0.0, 7.6502e-09, -2.0448e-08, 0.0,
      0.0, 5.4151e-09, 0.0, 0.0, 0.0, 1.4569e-09, -3.7531e-09, -5.7643e-10, 8.4669e-09, 1.2118e-08, 0.0, 3.2682e-09,
      0.0, 0.0, 4.9171e-10, -4.7741e-09, 7.393e-09, 5.915e-09, 1.109e-10, -3.7947e-09, 4.8049e-09, 1.008e-08, -8.4148e-09,
      -1.4771e-08, 5.4674e-09, 8.7982e-09, -2.1646e-08, -2.64e-10, -2.8008e-08, 7.7658e-09, -1.9202e-08, -7.1752e-09,
      1.247e-08, -9.986e-09, 3.1214e-08, 4.6163e-09, 6.3994e-09, -2.4524e-09, 1.6781e-09, 9.4338e-10, 5.6355e-09,
      -8.3506e-09, 9.5582e-09, 1.8711e-08, 1.2574e-08, -3.803e-09, 1.1032e-08, 5.0558e-08, 2.9357e-08, 6.924e-10,
      8.7423e-09, 1.1374e-08, -1.2614e-09, 7.6051e-09, 3.4911e-08, 1.5649e-08, -1.1975e-08, 2.5665e-09, -1.6821e-08,
      -2.4458e-08, -2.9009e-08, -9.6767e-09, 1.728e-08, 1.8265e-08, 9.0915e-09, 1.7675e-08, 4.6947e-08, 9.5835e-09,
      -2.1735e-08, -2.6628e-08, -1.7216e-08, -2.1004e-08, -5.7149e-08, -7.3511e-09, 1.5786e-08, 1.2382e-08, 2.0652e-08,
      2.1621e-08, 3.8421e-08, 5.0631e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.28043, 0.19709, -0.0052629, -0.013562,
      0.0015169, -0.11351, -1.5465, -0.6382, 0.0027947, -0.37386, 0.02188, -0.010297, 0.0085928, 0.00053092, 0.0012497,
      0.25947, -0.00076417, -0.49204, -0.00089001, -0.042989, 0.0075254, 0.4746, -0.0010089, -0.15492, -0.056485,
      -0.038607, -0.00069946, -0.59954, -0.00026735, -0.047981, 0.0018707, 0.15906, -0.0012268, -0.034945, 0.0020722,
      0.029469, -0.00051902, 0.0, 0.0]
    - [-7.2939e-09, 9.2253e-08, 1.0123e-08, 6.6651e-10, 5.9652e-10, -7.4772e-11, -1.3593e-07, -8.6755e-08, -9.2635e-09,
      -2.6353e-09, 1.1807e-10, 1.7884e-11, 4.81e-08, 2.3431e-08, 5.6528e-09, 8.3941e-10, -9.7924e-11, -5.6979e-13,
      -1.951e-09, 7.0622e-09, -7.4024e-10, 1.8964e-10, 5.9196e-12, 0.0, 1.9976e-09, 6.3531e-09, 2.9763e-11, 4.3385e-12,
      0.0, 0.0, -8.0749e-10, 1.6517e-10, -6.6934e-12, 0.0, 0.0, 0.0, 2.7304e-11, 8.2429e-12, 0.0, 0.0, 0.0, 0.0,
      9.3145e-09, -1.8046e-07, -1.4047e-08, 2.74e-10, 7.4835e-10, 2.0667e-11, 2.4367e-07, 1.6176e-07, 7.9484e-09,
      -1.2428e-09, -2.2081e-10, -8.8761e-13, -9.0674e-08, -6.2075e-08, 5.3587e-09, 1.4848e-09, -4.2086e-11, 0.0,
      -5.3315e-09, -1.1159e-08, -2.5904e-09, -1.309e-10, 0.0, 0.0, -5.1595e-09, 3.8546e-09, 2.8185e-11, 0.0, 0.0,
      0.0, -2.6715e-10, 4.0343e-10, 0.0, 0.0, 0.0, 0.0, 8.793e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.3215e-08, 1.0436e-07,
      6.9926e-09, 2.7512e-10, 6.28e-10, -1.1214e-11, -1.634e-07, -1.0616e-07, -1.1874e-08, -3.5017e-09, 5.0827e-11,
      0.0, 5.403e-08, 2.6431e-08, 6.7202e-09, 1.041e-09, 0.0, 0.0, -1.6387e-09, 6.7105e-09, -1.2436e-09, 0.0, 0.0,
      0.0, 1.9475e-09, 7.5562e-09, 0.0, 0.0, 0.0, 0.0, -9.0364e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 5.9973e-09, -6.0772e-08,
      -6.7169e-09, -1.115e-11, 3.6211e-10, 8.2651e-08, 3.6557e-08, -3.9287e-09, -1.6187e-09, 0.0, -2.3463e-08, -1.6013e-08,
      1.5206e-09, 0.0, 0.0, -4.9111e-09, -4.1485e-09, 0.0, 0.0, 0.0, -2.0266e-09, 0.0, 0.0, 0.0, 0.0, -1.0163e-08,
      1.1989e-08, -4.2891e-09, -1.0685e-09, -3.0011e-08, -2.479e-08, 1.0706e-09, 0.0, 7.9805e-10, 3.2433e-09, 0.0,
      0.0, 2.2873e-09, 0.0, 0.0, 0.0, -1.3391e-09, 5.8675e-09, -7.0517e-10, -1.0778e-08, -1.5932e-08, 0.0, 3.9088e-09,
      0.0, 0.0, -3.1851e-09, 1.1165e-08, -1.8773e-08, -1.1425e-08, 3.7266e-09, 4.7423e-09, 9.934e-09, -3.9936e-08,
      6.1831e-08, 3.1506e-08, -1.1792e-08, -1.4598e-08, -1.388e-08, 6.6026e-08, -9.0238e-08, -2.9528e-08, 1.3692e-08,
      1.5959e-08, 2.3618e-09, -1.8528e-08, 1.7683e-08, -5.5173e-09, -7.4239e-10, 1.2393e-09, 5.205e-09, -1.6794e-08,
      1.6184e-08, 2.4144e-09, 9.2343e-09, -1.9203e-08, 5.3596e-09, -1.0747e-09, 2.2644e-08, 4.414e-09, 6.5554e-09,
      1.837e-08, 4.6348e-09, -9.8208e-09, 1.7654e-08, 2.5624e-08, 2.7137e-09, -1.3342e-08, -3.8061e-09, -5.2033e-10,
      -3.3923e-09, -5.517e-09, -1.1881e-08, -2.5321e-09, 1.4056e-09, 1.0379e-09, 1.1598e-09, 1.0002e-08, 2.7628e-09,
      -2.1544e-09, 2.2424e-09, 5.1909e-09, -3.4284e-09, -6.171e-10, 6.3006e-09, 1.2907e-09, -2.0092e-09, -2.9597e-09,
      -2.6971e-10, -6.9873e-09, -1.3786e-09, 3.4541e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.077866, -0.093006, 0.021878,
      0.037219, -0.024475, -0.65466, -1.628, -1.2137, 0.017728, 0.1601, 0.079624, -0.022377, -0.01952, 0.0028393,
      -0.0011919, -0.28765, 0.0048852, 0.67407, -0.0016685, -0.62095, -0.0023413, -0.023838, -0.0014978, -0.028422,
      0.007758, 0.13626, -0.0038445, 0.63302, -0.0019419, -0.18824, 0.00061008, -0.049991, 0.00067156, 0.028176,
      -0.00010109, 0.026682, 0.0012383, 0.0, 0.0]
    - [1.2209e-08, -9.653e-09, 6.9589e-09, 1.6093e-10, 5.7543e-10, -9.2428e-11, 8.9846e-08, 9.9543e-08, 3.0658e-09,
      -2.2828e-09, 2.3225e-10, 1.0506e-11, 1.8359e-09, 5.601e-09, 1.5879e-09, -7.9081e-11, -1.6137e-10, 2.5386e-15,
      -3.8457e-09, 6.4962e-10, -3.2836e-10, 1.915e-10, 7.8043e-12, 0.0, -1.5978e-09, 1.4596e-09, -1.4541e-11, -4.129e-12,
      0.0, 0.0, -3.2065e-10, 2.4177e-10, 6.2731e-14, 0.0, 0.0, 0.0, 2.1565e-12, -3.4039e-12, 0.0, 0.0, 0.0, 0.0,
      -3.2679e-08, 1.5704e-08, -2.0354e-08, -4.3947e-09, 2.3199e-10, -9.5969e-11, -1.702e-07, -1.8519e-07, -4.5313e-09,
      -3.2419e-09, 1.698e-10, -1.103e-11, -7.5029e-09, -1.8344e-08, 4.282e-09, 1.1418e-09, -2.1799e-11, 0.0, 3.6015e-09,
      -1.018e-08, -1.286e-09, -3.4825e-11, 0.0, 0.0, 2.392e-09, 1.2063e-09, 3.0523e-11, 0.0, 0.0, 0.0, 6.0539e-11,
      8.8604e-11, 0.0, 0.0, 0.0, 0.0, 1.319e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.3378e-08, -1.5031e-08, 9.6235e-09, 9.738e-10,
      6.0155e-10, -1.6544e-10, 1.0343e-07, 9.8406e-08, 3.2481e-09, -3.2447e-09, 8.3669e-11, 0.0, -2.5462e-09, -1.8523e-10,
      2.9035e-09, 6.3197e-10, 0.0, 0.0, -3.9681e-09, -1.8255e-09, -8.0404e-10, 0.0, 0.0, 0.0, -1.5106e-09, 2.1981e-09,
      0.0, 0.0, 0.0, 0.0, -3.5057e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -8.8055e-09, 1.226e-08, -8.3524e-09, -2.6066e-09,
      1.8871e-10, -5.3673e-08, -5.6314e-08, -1.8813e-09, -4.9677e-10, 0.0, 7.354e-09, 3.5321e-09, 6.4115e-10, 0.0,
      0.0, 1.526e-09, -1.3504e-09, 0.0, 0.0, 0.0, 2.8291e-10, 0.0, 0.0, 0.0, 0.0, 4.5342e-09, -1.1218e-08, 6.4311e-09,
      9.6755e-10, 9.1305e-09, 1.8029e-09, -2.659e-09, 0.0, -1.2515e-09, -1.4067e-08, 0.0, 0.0, -5.0792e-10, 0.0,
      0.0, 0.0, 7.4946e-10, -2.61e-09, 2.7758e-09, 4.4475e-09, 7.8587e-09, 0.0, -2.8201e-11, 0.0, 0.0, 1.2066e-09,
      -4.1454e-09, 6.5773e-09, 3.8648e-09, 8.3446e-11, -2.5207e-09, -2.3339e-09, 1.2477e-08, -1.9307e-08, -9.6032e-09,
      9.3497e-10, 4.4349e-09, -1.2508e-09, -1.6559e-08, 1.7447e-08, 4.2859e-10, -6.0644e-09, 4.2979e-10, 3.0483e-09,
      1.4744e-09, 7.7703e-09, 1.2011e-08, 4.0966e-09, -2.7523e-09, 6.6766e-09, 4.7497e-08, -4.4351e-08, -9.52e-08,
      3.5459e-08, 1.614e-08, 7.606e-09, -2.5779e-08, 1.6783e-08, 1.081e-07, -5.9658e-09, -3.2273e-08, 4.5522e-09,
      3.2215e-08, -3.2022e-08, -6.0271e-08, 2.2344e-08, 1.4807e-08, -1.2038e-08, -1.5076e-08, -2.4533e-09, -2.4611e-09,
      -2.8217e-08, -3.6988e-09, -4.572e-09, -6.8314e-09, 9.6138e-10, -9.1246e-09, -1.0775e-08, 3.8333e-09, 2.164e-08,
      2.5515e-08, 1.4271e-08, 1.571e-08, 5.5848e-08, 7.9347e-09, -1.2911e-08, -1.6549e-08, -9.0252e-09, -3.6083e-09,
      -3.6182e-08, -8.9245e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0017036, 0.14953, 0.089224, 0.010163, -0.006167,
      -0.48891, -1.4296, -0.84654, 0.009538, -0.052207, 0.021805, -0.013536, -0.022012, 0.0011827, -0.00019045,
      0.039396, 0.0015645, -0.14483, -0.0010108, -0.057246, 0.00066067, 0.29756, -0.0011073, -0.50465, -0.01072,
      0.33739, 0.00046329, -0.53754, 0.0002168, -0.01789, 0.00084917, -0.12011, 0.00065633, 0.11474, -0.0013421,
      0.043103, 0.0012884, 0.0, 0.0]
    - [-5.2777e-08, 2.329e-08, 1.0688e-08, 1.2754e-09, 1.5459e-10, -5.7779e-11, -7.91e-08, -5.2532e-08, -4.7676e-11,
      7.0683e-10, 2.5821e-10, -2.9517e-11, -2.795e-08, -5.6156e-09, -2.8459e-09, -9.2851e-10, 6.2685e-11, -1.5584e-12,
      -1.5706e-08, -5.7557e-09, 1.14e-09, -9.2716e-11, -3.5996e-12, 0.0, 2.1461e-09, -2.6329e-09, 3.0944e-12, -4.176e-12,
      0.0, 0.0, 1.0455e-10, -1.717e-10, 5.2431e-12, 0.0, 0.0, 0.0, -2.337e-11, -9.6337e-12, 0.0, 0.0, 0.0, 0.0,
      9.6075e-08, -4.4552e-08, -2.0987e-08, -2.9931e-09, -6.87e-11, -2.0295e-10, 1.3809e-07, 1.0249e-07, -1.0534e-08,
      1.7291e-10, 5.8253e-10, -2.9784e-11, 4.2346e-08, 1.6136e-08, -4.1831e-09, -1.5473e-09, 4.862e-11, 0.0, 2.4738e-08,
      1.2947e-08, 2.3225e-09, 9.0564e-11, 0.0, 0.0, -6.2833e-09, -3.4361e-09, -2.0411e-11, 0.0, 0.0, 0.0, 2.5309e-10,
      -4.0311e-10, 0.0, 0.0, 0.0, 0.0, -5.8191e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -6.7484e-08, 3.1058e-08, 1.1868e-08,
      1.2977e-09, 1.7918e-10, -1.6817e-10, -9.8378e-08, -5.8437e-08, 2.2727e-09, 1.0934e-09, 3.0308e-10, 0.0, -3.4638e-08,
      -7.3761e-11, -3.5386e-09, -7.5935e-10, 0.0, 0.0, -2.2189e-08, -5.9179e-09, 9.7713e-10, 0.0, 0.0, 0.0, 2.3481e-09,
      -2.8897e-09, 0.0, 0.0, 0.0, 0.0, 9.4276e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.7574e-08, -1.3034e-08, -7.0739e-09,
      -1.1489e-09, -1.0127e-10, 4.2201e-08, 1.8616e-08, -5.0721e-10, 4.0679e-10, 0.0, 3.0897e-09, 1.0966e-08, -1.131e-11,
      0.0, 0.0, 1.0144e-08, 3.3551e-09, 0.0, 0.0, 0.0, -2.202e-09, 0.0, 0.0, 0.0, 0.0, -1.092e-08, 6.7076e-09, 2.446e-09,
      4.8054e-10, -2.1104e-08, 1.1458e-08, -1.4103e-09, 0.0, -3.1112e-09, 2.4441e-09, 0.0, 0.0, -8.7337e-09, 0.0,
      0.0, 0.0, -1.7006e-09, 2.7124e-09, 1.4678e-09, -7.0921e-09, -1.4444e-09, 0.0, -2.6193e-09, 0.0, 0.0, -3.2056e-09,
      6.4525e-09, -1.25e-08, -3.4972e-09, -1.8546e-09, 1.9089e-09, 7.9586e-09, -2.4962e-08, 4.1017e-08, 1.7555e-08,
      2.0411e-09, -7.4792e-09, -3.7142e-09, 4.7426e-08, -6.0855e-08, -3.6002e-08, 9.3278e-09, 1.4444e-08, -5.5779e-09,
      -1.752e-08, 1.4096e-08, 1.1827e-08, -1.1014e-08, -3.6381e-09, 8.2455e-10, 1.9365e-08, -9.591e-09, -6.9538e-08,
      5.8882e-09, 2.7023e-08, 5.4118e-09, -4.9579e-08, 2.5235e-08, 1.0665e-07, -2.2167e-08, -6.8633e-08, -3.5825e-10,
      1.4199e-08, -1.1093e-08, -4.4871e-08, -8.3527e-10, 2.0612e-08, 9.472e-09, 7.441e-09, 1.0496e-08, 1.0304e-08,
      2.3054e-08, 2.482e-09, -8.6351e-10, 5.5225e-09, -3.9874e-09, -9.5515e-09, 1.2664e-09, 7.2289e-09, -1.3909e-08,
      -1.561e-08, -8.1154e-09, -8.1887e-09, -3.29e-08, -4.6844e-09, 8.7804e-09, 8.5546e-09, 4.2228e-09, 9.6687e-09,
      1.9894e-08, -1.3504e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.074292, 0.17752, -0.060833, -0.047939, 0.0085749,
      0.27422, 0.63142, 0.77265, -0.010139, 0.0088916, -0.015021, 0.013407, -0.030834, -0.00074413, -0.0012133,
      -0.19722, -0.0013472, 0.31576, 0.00023549, -0.085255, 0.0019896, -0.087361, 0.0011646, -0.39601, -0.030239,
      0.42333, 0.0062431, -0.24175, 0.00093939, 0.099987, -0.00052078, -0.080676, -2.9671e-05, -0.057569, 0.0011999,
      0.088667, -0.0014029, 0.0, 0.0]
    - [-6.4644e-08, -5.9507e-08, 1.3179e-08, -2.5938e-10, 4.243e-10, -4.08e-11, 2.0554e-09, -4.7816e-09, 2.7906e-09,
      -1.6127e-09, -1.1471e-10, 8.9447e-13, -7.8956e-08, -1.2771e-08, 5.3675e-09, 5.0905e-10, -1.101e-10, 1.0485e-12,
      1.5728e-08, 1.0518e-08, -3.7146e-10, 1.8778e-10, 5.0734e-12, 0.0, -1.0632e-09, 5.1777e-09, 1.621e-11, 5.3528e-12,
      0.0, 0.0, -7.6175e-10, 7.427e-11, -8.0931e-12, 0.0, 0.0, 0.0, 2.5095e-11, 9.68e-12, 0.0, 0.0, 0.0, 0.0, 1.1325e-07,
      9.8313e-08, -2.9115e-08, -1.4048e-10, 1.0645e-10, -3.2958e-11, 7.1392e-09, 3.9649e-09, -2.7617e-09, -1.5946e-09,
      -6.4487e-11, 1.6798e-11, 1.4173e-07, 1.5808e-08, 4.3618e-09, 1.2127e-09, -3.2857e-11, 0.0, -2.8395e-08, -1.4919e-08,
      -2.1453e-09, -1.2222e-10, 0.0, 0.0, 1.133e-09, 3.8035e-09, 3.3574e-11, 0.0, 0.0, 0.0, -4.5488e-10, 6.0588e-10,
      0.0, 0.0, 0.0, 0.0, -1.0763e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.829e-08, -6.4156e-08, 1.3187e-08, 6.6889e-10,
      3.5974e-10, -4.0102e-13, -4.3953e-09, -1.6492e-08, 4.1028e-10, -2.1656e-09, -7.3347e-11, 0.0, -8.1962e-08,
      -2.1331e-08, 4.983e-09, 7.1327e-10, 0.0, 0.0, 2.0119e-08, 1.1803e-08, -1.0584e-09, 0.0, 0.0, 0.0, -1.484e-09,
      6.5281e-09, 0.0, 0.0, 0.0, 0.0, -9.1243e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 3.6729e-08, 3.0063e-08, -9.318e-09,
      -6.9114e-10, 3.2785e-10, -5.0404e-09, -7.0131e-09, -5.0139e-09, -7.087e-10, 0.0, 3.6173e-08, 4.4883e-09, 2.0339e-09,
      0.0, 0.0, -1.1475e-08, -6.8154e-09, 0.0, 0.0, 0.0, 4.4526e-10, 0.0, 0.0, 0.0, 0.0, -9.2289e-09, -4.2746e-09,
      1.6594e-09, 5.928e-10, -4.9369e-10, 2.6799e-09, -3.098e-09, 0.0, 3.6555e-09, -3.1245e-09, 0.0, 0.0, 4.7016e-09,
      0.0, 0.0, 0.0, -1.3247e-09, -2.7998e-09, 1.4595e-09, 1.4526e-09, 3.2141e-09, 0.0, -4.6094e-09, 0.0, 0.0, -1.5428e-09,
      -4.6196e-09, 4.8484e-09, 3.6378e-09, -3.1808e-09, -1.3492e-09, 1.237e-09, 1.4532e-08, -2.0112e-08, -1.2263e-08,
      7.6006e-09, 2.0069e-09, 9.2036e-09, -1.609e-08, 3.6575e-08, 1.2252e-08, 4.776e-09, 2.5888e-09, -9.4699e-09,
      -2.8369e-09, -6.8816e-09, 1.0278e-08, -1.4764e-08, -2.3868e-09, 1.1869e-09, 2.0227e-08, -4.5342e-08, -6.7572e-08,
      1.104e-08, -2.0821e-08, -1.2427e-08, 7.6835e-10, -2.8156e-08, -4.6307e-08, -2.6226e-08, -8.0352e-09, -6.1268e-09,
      3.3333e-10, -2.2316e-08, -2.9778e-08, -1.3562e-08, -9.9054e-09, 1.9234e-08, 1.4408e-08, 1.757e-08, 2.7149e-08,
      4.5473e-08, 1.3047e-08, -3.8571e-09, -2.9218e-09, 1.7576e-10, -5.3504e-09, -8.4751e-09, -8.7958e-10, -1.8065e-08,
      -2.2434e-08, -2.4521e-09, -8.702e-09, -4.6871e-08, -6.3961e-09, 1.0916e-08, 1.5462e-08, -2.6302e-09, 3.1853e-09,
      2.8475e-08, 1.1153e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.21613, -0.14738, 0.0084824, -0.016825, -0.029526,
      0.097708, -0.70879, -0.96169, 0.017228, -0.2164, 0.087271, -0.020261, 0.065396, 0.002859, 0.0022166, 0.25284,
      0.0056225, -0.23149, -0.00013074, -0.24422, -0.0087283, 0.18281, -0.00042561, -0.30724, 0.042353, -0.189,
      -0.00032004, -0.13982, -0.0017444, 0.36763, -0.0028362, -0.052995, 0.00076403, -0.17125, 0.0013428, -0.02771,
      0.00081724, 0.0, 0.0]
    - [1.7528e-08, 1.027e-07, -6.1947e-09, 9.597e-10, -1.2988e-11, -2.4304e-10, -9.7197e-08, -1.0903e-07, -9.1777e-09,
      -3.4866e-09, 7.2006e-10, -1.7859e-11, -3.7491e-09, 2.0198e-08, -2.4086e-09, 1.0004e-09, -1.7133e-10, 1.616e-11,
      9.8793e-09, -6.7364e-09, -1.7226e-09, 4.5203e-10, -4.6354e-12, 0.0, -4.2719e-09, -2.6799e-09, -2.1606e-10,
      2.0313e-12, 0.0, 0.0, 2.9375e-09, 3.9705e-10, -4.6982e-12, 0.0, 0.0, 0.0, 5.99e-11, -3.8835e-11, 0.0, 0.0,
      0.0, 0.0, -4.0693e-08, -1.7707e-07, 6.1123e-09, -7.2341e-09, 1.6699e-09, -8.2947e-11, 1.6163e-07, 2.0161e-07,
      3.4363e-10, -3.9521e-09, 2.4523e-10, 6.8391e-11, -3.1586e-09, -2.0613e-08, -6.3413e-09, 5.807e-10, -2.4136e-10,
      0.0, -1.6647e-08, 1.0969e-08, -2.1965e-09, 2.7966e-10, 0.0, 0.0, 1.8601e-08, 4.4538e-09, -4.3448e-11, 0.0,
      0.0, 0.0, -2.1631e-10, 5.0672e-10, 0.0, 0.0, 0.0, 0.0, 6.5398e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6723e-08, 1.2624e-07,
      -2.5594e-09, -9.7575e-11, 5.1463e-10, -2.5334e-10, -1.1344e-07, -1.1015e-07, -9.5546e-09, -2.6008e-09, 1.6846e-10,
      0.0, 4.524e-09, 2.6175e-08, -1.4474e-09, 1.3457e-09, 0.0, 0.0, 2.0436e-08, -7.7592e-09, -2.2793e-09, 0.0,
      0.0, 0.0, -4.3664e-09, -2.063e-09, 0.0, 0.0, 0.0, 0.0, 3.0682e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -1.5154e-08, -5.8477e-08,
      4.4149e-09, -1.7628e-09, 5.061e-10, 6.7694e-08, 7.3441e-08, 2.3143e-09, -2.6975e-09, 0.0, 1.3698e-09, -5.6227e-09,
      3.999e-09, 0.0, 0.0, -4.0145e-09, -2.0604e-09, 0.0, 0.0, 0.0, 8.6749e-09, 0.0, 0.0, 0.0, 0.0, 9.1882e-09,
      2.8089e-08, 1.8881e-09, -3.5059e-10, -2.1268e-08, -9.94e-09, 2.0517e-09, 0.0, 1.3521e-08, 7.7055e-09, 0.0,
      0.0, 1.1674e-08, 0.0, 0.0, 0.0, 8.6455e-10, 6.3285e-09, 1.7263e-10, -5.9541e-09, -1.3682e-08, 0.0, 4.3697e-09,
      0.0, 0.0, 8.0529e-10, 4.4498e-09, -4.7514e-09, -7.5213e-09, 3.1249e-09, 3.717e-09, 3.8039e-10, 6.0758e-10,
      2.2687e-09, 1.6618e-08, -2.95e-09, -8.7738e-09, -8.1825e-09, -4.386e-08, 3.9893e-08, 1.0817e-08, -1.3282e-08,
      3.0238e-09, 6.9283e-09, 4.1658e-08, -4.6041e-08, -3.7474e-08, 1.5377e-08, 6.8153e-09, -4.397e-09, -1.8263e-08,
      4.9498e-08, 4.9214e-08, -1.4784e-08, 1.2439e-08, 1.2367e-09, -2.5842e-08, 3.9872e-08, 7.5999e-08, -1.1121e-08,
      -1.9551e-08, -2.3255e-09, 1.9816e-09, 7.7354e-09, -7.8968e-09, -3.1017e-09, -5.9431e-09, 1.5413e-10, -7.2847e-09,
      8.3707e-09, 9.7653e-09, 3.9401e-09, 3.1265e-09, -1.2974e-09, -5.0289e-09, -3.9906e-09, -5.7256e-09, -2.4932e-09,
      -4.8255e-09, -2.7523e-09, -3.221e-09, -2.8849e-09, -2.2149e-09, -1.0753e-08, -1.4778e-09, 3.6597e-09, 1.1031e-08,
      -2.1674e-09, -2.7559e-09, 1.0822e-08, 4.592e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.68773, 0.15249, 0.15565,
      -0.025901, 0.019958, -1.3579, -0.59469, -0.51588, 0.0046699, 0.84444, 0.040122, -0.013728, -0.11212, 0.0014881,
      -0.003557, -0.37277, 0.0027196, 0.32908, -0.0013973, 0.33049, 0.00046114, -0.26681, -0.0014831, 0.59503, -0.0070389,
      0.80709, -0.0017691, 0.5463, 0.0021045, -0.59778, 0.00041836, -0.31678, 0.00021068, 0.050382, 0.00053957,
      0.47094, -0.00045658, 0.0, 0.0]
    - [-5.9006e-08, -7.6133e-08, -1.1998e-08, -6.7357e-09, 1.6071e-09, -1.1414e-09, -3.6954e-08, 1.0376e-07, -1.8237e-08,
      -6.7583e-09, 3.9163e-09, -5.5561e-11, -2.9019e-08, -1.3495e-08, -1.0564e-08, -8.8566e-10, -2.1326e-10, 2.3908e-11,
      -5.4496e-09, -7.9554e-09, -5.4331e-10, 4.1199e-10, -1.928e-11, 0.0, 2.1353e-09, -3.3209e-09, -1.0036e-10,
      -8.3975e-12, 0.0, 0.0, 1.1042e-09, 6.5124e-10, -5.1086e-14, 0.0, 0.0, 0.0, -5.275e-11, -5.0998e-11, 0.0, 0.0,
      0.0, 0.0, 5.0868e-08, 1.302e-07, -2.9965e-08, -8.8651e-09, 3.3249e-09, -1.3425e-09, -2.3966e-08, -2.0693e-07,
      -3.8659e-08, -1.1391e-08, 2.5021e-09, -1.086e-10, 8.8975e-09, 2.1105e-08, -1.3999e-08, -1.8018e-09, -1.8247e-10,
      0.0, 3.0064e-09, 1.5758e-09, 1.0938e-10, 5.1307e-10, 0.0, 0.0, -1.8526e-09, 7.2092e-10, 1.0326e-10, 0.0, 0.0,
      0.0, -3.8874e-10, 5.2155e-10, 0.0, 0.0, 0.0, 0.0, 1.3068e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.2843e-08, -8.9823e-08,
      -9.1724e-09, -9.0914e-09, 2.9313e-09, -1.7324e-09, -5.154e-08, 1.2508e-07, -2.6131e-08, -4.7012e-09, 2.5762e-09,
      0.0, -3.4244e-08, -1.3259e-08, -9.4055e-09, -8.9132e-10, 0.0, 0.0, -8.5505e-09, -9.2634e-09, -5.5696e-10,
      0.0, 0.0, 0.0, 1.9927e-09, -3.0007e-09, 0.0, 0.0, 0.0, 0.0, 1.2759e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0446e-08,
      3.7002e-08, -6.1765e-09, -2.7104e-09, 1.3735e-09, -1.3203e-08, -4.8512e-08, -1.3376e-08, -2.4343e-09, 0.0,
      3.7708e-09, -1.8519e-09, 2.2144e-09, 0.0, 0.0, 3.5413e-09, -5.1822e-09, 0.0, 0.0, 0.0, 4.5678e-10, 0.0, 0.0,
      0.0, 0.0, -1.7355e-08, 6.2788e-10, -1.6329e-09, 1.3065e-09, -9.889e-09, 1.2092e-08, -3.1431e-09, 0.0, -4.4244e-09,
      5.9527e-09, 0.0, 0.0, -3.8671e-09, 0.0, 0.0, 0.0, -2.2048e-09, -4.3998e-10, -1.0237e-10, -2.477e-09, 1.2352e-08,
      0.0, -2.5216e-09, 0.0, 0.0, -4.4126e-09, 1.5675e-09, -5.7655e-09, 7.719e-09, -2.4369e-09, 3.7479e-10, 1.1912e-08,
      -8.8261e-09, 2.1152e-08, -1.9455e-08, 6.0973e-09, -7.9616e-12, -1.1626e-08, 2.4906e-08, -4.0817e-08, 6.6008e-09,
      -4.7997e-09, -1.7818e-09, -1.2727e-09, -1.3568e-08, 1.7159e-08, 1.7761e-08, -1.3688e-09, 1.3399e-10, 5.0189e-09,
      -1.0551e-08, 1.0325e-08, -2.1981e-09, -4.4404e-09, 2.1851e-09, 1.4006e-09, -1.4299e-09, -5.4554e-09, -3.8499e-08,
      4.6789e-09, 1.1858e-08, 5.2811e-10, -9.1156e-09, -3.8142e-09, -3.6192e-09, 1.2468e-09, -2.8978e-09, 4.0855e-09,
      1.1399e-08, 1.9764e-10, -4.9189e-09, -1.2718e-09, 4.3257e-10, -1.3072e-09, 7.0804e-11, -5.4663e-09, -2.9032e-09,
      1.1219e-09, -2.6941e-09, -1.8162e-09, -5.6971e-09, 7.3205e-09, 5.1134e-09, 4.8301e-09, 1.8062e-10, -1.6357e-11,
      6.9345e-10, -3.8481e-09, 2.2888e-09, -5.3199e-09, 9.3215e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -1.0614, 0.26786,
      0.13357, 0.051453, 0.047147, 1.3857, -1.1314, -0.38959, 0.0035739, -1.3633, 0.0076332, -0.012975, 0.22968,
      0.00086608, 0.0054863, 0.32658, 0.0019744, 0.11211, -0.0033596, -0.16768, 0.0034922, -0.75696, -0.00012546,
      -0.44982, -0.033348, -0.88516, -0.00015656, -0.77374, 0.0096031, 1.8584, -0.0018671, 0.30655, -0.00014342,
      -0.41078, 0.0012031, -0.87068, -0.00067885, 0.0, 0.0]
    - [1.6714e-08, 8.2347e-08, 6.9791e-09, -2.0179e-09, 1.1359e-09, -8.2115e-10, 1.1867e-08, -4.5759e-08, -1.395e-08,
      -3.8874e-09, 2.4093e-09, -4.5634e-11, -1.0981e-08, -3.8472e-10, -6.9744e-09, -7.5309e-10, -6.2836e-11, 1.021e-11,
      -1.7833e-08, -5.2671e-09, -1.3502e-11, 4.3053e-11, -7.3024e-12, 0.0, 1.9226e-09, -1.1904e-09, 9.5607e-11,
      -6.2301e-12, 0.0, 0.0, 2.334e-10, 3.2377e-11, -1.4316e-12, 0.0, 0.0, 0.0, 3.6993e-12, -1.025e-11, 0.0, 0.0,
      0.0, 0.0, -6.5664e-08, -1.5835e-07, -4.6771e-08, -9.0757e-09, 1.9365e-09, -9.116e-10, -7.3787e-08, 7.0728e-08,
      -2.0239e-08, -5.379e-09, 1.6768e-09, -9.8839e-11, -1.143e-08, -4.6647e-09, -8.1958e-09, -1.0422e-09, -1.0067e-10,
      0.0, 2.5524e-08, 4.3996e-10, 6.6272e-10, 3.0494e-10, 0.0, 0.0, -4.5684e-09, -2.6678e-09, 9.4825e-11, 0.0,
      0.0, 0.0, 3.0654e-10, -6.5943e-11, 0.0, 0.0, 0.0, 0.0, 1.9978e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 2.1387e-08, 9.1444e-08,
      1.1089e-08, -3.3675e-09, 1.766e-09, -1.1991e-09, 9.4701e-09, -6.15e-08, -1.7707e-08, -3.1817e-09, 1.8521e-09,
      0.0, -1.172e-08, -2.9643e-09, -6.9287e-09, -8.813e-10, 0.0, 0.0, -2.3538e-08, -6.1377e-09, 2.2826e-10, 0.0,
      0.0, 0.0, 2.0096e-09, -1.2861e-09, 0.0, 0.0, 0.0, 0.0, 2.8771e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.1296e-08, -4.7476e-08,
      -1.3759e-08, -2.9169e-09, 7.5155e-10, -2.8253e-08, 1.3289e-08, -7.3464e-09, -1.2291e-09, 0.0, -2.4041e-09,
      -4.18e-09, -9.5634e-10, 0.0, 0.0, 1.0075e-08, -1.2718e-09, 0.0, 0.0, 0.0, -1.586e-09, 0.0, 0.0, 0.0, 0.0,
      2.0597e-09, 2.2109e-09, 1.9941e-09, 3.105e-10, 9.1506e-10, -4.1059e-09, -1.3705e-09, 0.0, -2.4211e-09, -2.8345e-09,
      0.0, 0.0, -6.1148e-09, 0.0, 0.0, 0.0, 2.4966e-10, 1.2089e-09, 1.9581e-09, 1.0854e-09, -1.5506e-09, 0.0, -1.2512e-09,
      0.0, 0.0, -1.8767e-12, 3.497e-10, 7.5619e-10, 3.7248e-10, -1.4315e-09, -6.8308e-10, 9.8463e-10, -2.802e-10,
      -1.1974e-10, -2.0458e-09, 3.1771e-09, 1.0992e-09, -3.8782e-09, 6.1849e-10, -1.0755e-08, -2.9882e-09, 2.4058e-10,
      1.4079e-09, 1.9622e-09, -5.2217e-09, 1.3606e-08, 1.5094e-08, -5.0971e-09, -3.4441e-09, 3.2169e-09, 1.733e-08,
      -1.2205e-08, -4.1314e-08, 9.8642e-09, 2.5777e-09, 1.0235e-09, 3.4913e-08, -1.8485e-08, -7.7816e-08, 9.2218e-09,
      1.3188e-08, 6.912e-09, 2.5941e-08, -1.3224e-08, -1.5579e-08, 6.3725e-10, 3.0314e-10, -4.0824e-09, -1.8035e-08,
      8.0598e-10, 1.6159e-08, 4.5039e-09, -1.1083e-09, -1.5973e-09, -5.549e-09, 8.258e-09, 8.6101e-09, -6.4202e-09,
      -6.009e-10, 2.5429e-09, 6.8098e-09, -3.4123e-09, -9.5513e-10, -2.0969e-09, -6.7701e-10, -2.6732e-10, 1.975e-09,
      4.3251e-10, -8.1872e-09, 2.971e-09, 1.1229e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8741, 0.18444, -0.029181,
      -0.0066588, 0.010441, -3.084, -0.49267, 0.063152, -0.0052354, 2.153, 0.032062, -8.5835e-05, -0.45993, 0.0013815,
      -0.010985, -0.69993, 0.0017207, -0.15274, -0.00070976, 0.31088, 0.0031265, 1.5661, -0.0017464, 0.5977, -0.045843,
      0.74272, -0.00063366, 1.0377, 0.00056069, -3.0446, 0.0044354, -0.77049, 0.0010175, 0.65547, -0.0001473, 1.721,
      -0.0023033, 0.0, 0.0]
    - [-5.6063e-08, 4.2949e-09, -1.4268e-08, -1.4228e-10, -8.6796e-10, 6.0044e-10, 6.1622e-09, 1.3202e-07, 1.5836e-08,
      1.7598e-09, -1.348e-09, 4.2082e-11, -2.1719e-08, -1.8908e-08, 4.1343e-09, 4.4846e-10, -3.3745e-11, 3.6308e-12,
      1.9819e-08, 4.2997e-09, -4.4297e-11, 1.9873e-10, -7.5514e-12, 0.0, -9.42e-10, -2.7652e-09, -2.9766e-10, 3.6641e-12,
      0.0, 0.0, 5.6105e-10, 3.3981e-10, 3.5256e-12, 0.0, 0.0, 0.0, -3.8934e-11, -1.3644e-11, 0.0, 0.0, 0.0, 0.0,
      1.2187e-07, 1.3803e-08, 4.633e-08, 6.159e-09, -9.1499e-10, 6.8669e-10, 1.3885e-08, -2.3672e-07, 3.2008e-09,
      3.1114e-10, -9.7079e-10, 1.1099e-10, 5.5763e-08, 4.1123e-08, 4.2072e-09, 2.0641e-10, 7.9059e-12, 0.0, -3.1637e-08,
      -5.5602e-09, -3.5385e-10, -7.7008e-11, 0.0, 0.0, 4.096e-09, 4.7622e-09, -1.1646e-10, 0.0, 0.0, 0.0, -6.7931e-10,
      2.4445e-10, 0.0, 0.0, 0.0, 0.0, -1.6427e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -7.2395e-08, 1.3412e-08, -1.6217e-08,
      8.1129e-10, -1.0267e-09, 8.2797e-10, 4.1497e-09, 1.6506e-07, 1.5462e-08, 1.8057e-09, -1.3428e-09, 0.0, -2.665e-08,
      -1.2886e-08, 4.9338e-09, 7.0451e-10, 0.0, 0.0, 2.4066e-08, 4.9678e-09, -2.9927e-10, 0.0, 0.0, 0.0, -1.0819e-09,
      -2.8156e-09, 0.0, 0.0, 0.0, 0.0, 6.0726e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.2859e-08, 5.7805e-09, 1.4924e-08,
      1.9684e-09, -1.8267e-10, 5.6131e-09, -6.023e-08, 3.3226e-09, 1.9441e-10, 0.0, 1.5685e-08, 8.6896e-09, 3.7685e-09,
      0.0, 0.0, -1.0889e-08, -3.9893e-09, 0.0, 0.0, 0.0, 2.245e-09, 0.0, 0.0, 0.0, 0.0, -1.7451e-08, 1.2311e-08,
      -8.2812e-10, 6.6902e-10, -7.1928e-09, 3.0422e-08, -1.5392e-09, 0.0, -2.192e-09, 1.1493e-08, 0.0, 0.0, 4.5161e-09,
      0.0, 0.0, 0.0, -2.3227e-09, 3.4664e-09, -1.8116e-09, -2.8247e-09, 2.0142e-08, 0.0, -2.5382e-09, 0.0, 0.0,
      -4.6684e-09, 6.386e-09, -6.6245e-09, 1.243e-08, -1.9419e-09, 7.4497e-10, 1.3184e-08, -1.9727e-08, 2.4849e-08,
      -2.9916e-08, 5.2611e-09, 3.9319e-10, -1.4675e-08, 2.5618e-08, -4.4907e-08, 1.2314e-08, -4.3134e-09, -4.5108e-09,
      3.2955e-10, -2.1374e-09, 1.4631e-08, 2.043e-08, -3.7803e-10, 2.5218e-09, 4.373e-09, -1.0666e-08, 1.1569e-08,
      -6.6621e-09, -5.2088e-09, -6.6544e-09, 3.1225e-09, -4.3065e-09, 1.3428e-08, -1.3949e-08, -9.3572e-09, 8.8255e-09,
      6.1487e-09, 7.4096e-09, -7.8351e-09, -2.4938e-08, 4.0601e-09, -6.8206e-09, -5.6964e-09, -2.6561e-08, 9.4488e-09,
      9.3372e-09, -1.2571e-09, 3.6721e-09, 1.0976e-08, 3.838e-08, -2.1504e-08, -2.585e-08, 6.7489e-09, -2.9797e-09,
      -2.8416e-09, -3.5946e-09, 7.1324e-09, 2.7392e-09, 1.2077e-09, -2.7252e-10, -1.9487e-09, -5.5859e-09, 7.1167e-10,
      1.2913e-08, -5.0902e-09, 2.3849e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.052663, -0.069664, 0.12587, 0.056368,
      0.02217, -0.19483, 0.0070707, -0.1977, 0.0075045, 0.12355, -0.02917, -0.0058696, -0.049833, 7.7962e-05, -0.0017727,
      -0.13684, 0.0014659, 0.028165, -0.0015005, 0.080772, -0.0026355, 0.26877, -0.0012956, 0.090234, 0.036969,
      0.14894, -0.0019347, -0.14421, 0.0032858, -2.06, 0.0020039, 3.1835, -0.0037722, -0.33258, 3.8138e-05, -0.42191,
      -0.00039459, 0.0, 0.0]
    - [-3.901e-08, 7.2486e-08, -2.7235e-09, 3.3763e-09, -1.2751e-09, 6.6703e-10, -2.8926e-08, 6.8372e-08, 1.6912e-08,
      2.2253e-09, -1.7956e-09, 3.4527e-11, 3.4721e-09, -9.6318e-09, 4.3078e-09, 8.8333e-10, 1.763e-11, 5.3481e-12,
      1.4086e-08, 2.0755e-09, -4.8243e-10, 1.3099e-10, -8.7138e-12, 0.0, -6.1056e-10, -3.4539e-09, -3.4605e-10,
      4.6242e-12, 0.0, 0.0, 9.574e-10, 2.9469e-10, 1.7714e-12, 0.0, 0.0, 0.0, -1.2273e-11, -7.0265e-12, 0.0, 0.0,
      0.0, 0.0, 9.8797e-08, -1.0589e-07, 3.1158e-08, 2.1981e-09, -7.5701e-10, 8.7957e-10, 8.7361e-08, -1.2506e-07,
      1.0371e-08, 2.0919e-09, -1.1723e-09, 1.4277e-10, 1.0777e-08, 2.8002e-08, 4.1472e-09, 5.2599e-10, -5.7283e-11,
      0.0, -2.3527e-08, -1.6247e-09, -4.113e-10, -2.0178e-11, 0.0, 0.0, 4.0103e-09, 4.5329e-09, -1.7437e-10, 0.0,
      0.0, 0.0, -2.0018e-10, 1.1675e-10, 0.0, 0.0, 0.0, 0.0, 1.7833e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.9591e-08, 9.3306e-08,
      -2.0393e-09, 4.3388e-09, -1.5657e-09, 9.9804e-10, -3.5963e-08, 9.4143e-08, 1.7659e-08, 1.8767e-09, -1.625e-09,
      0.0, 4.0066e-09, -1.6259e-09, 5.1529e-09, 1.0707e-09, 0.0, 0.0, 1.8153e-08, 2.509e-09, -3.5063e-10, 0.0, 0.0,
      0.0, -5.9585e-10, -4.0814e-09, 0.0, 0.0, 0.0, 0.0, 1.0436e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 3.4204e-08, -2.9655e-08,
      9.8884e-09, 8.3944e-10, -2.1855e-10, 2.8868e-08, -3.2227e-08, 6.2184e-09, -4.0762e-10, 0.0, 3.1104e-09, 6.1017e-09,
      3.9983e-09, 0.0, 0.0, -8.4466e-09, -2.7864e-09, 0.0, 0.0, 0.0, 2.4157e-09, 0.0, 0.0, 0.0, 0.0, -1.1481e-08,
      1.941e-08, 2.7254e-09, -3.6667e-11, -9.2267e-09, 2.8318e-08, -5.3453e-10, 0.0, 2.8767e-10, 1.1209e-08, 0.0,
      0.0, 5.2313e-09, 0.0, 0.0, 0.0, -1.8601e-09, 4.6759e-09, -1.4746e-10, -3.4695e-09, 1.7193e-08, 0.0, -5.6468e-10,
      0.0, 0.0, -4.1417e-09, 6.2901e-09, -6.6999e-09, 1.1674e-08, -1.0481e-09, 8.3345e-10, 1.2494e-08, -1.7061e-08,
      2.4384e-08, -2.8111e-08, 4.3303e-09, 8.1938e-10, -1.4751e-08, 1.9835e-08, -4.4268e-08, 8.3386e-09, -7.538e-09,
      -6.651e-09, -1.6769e-10, -4.3308e-09, 1.7701e-08, 2.7424e-08, 1.5733e-09, 3.1808e-09, 7.6971e-09, 3.496e-09,
      -6.9621e-09, -3.2671e-08, 7.5886e-09, -8.8472e-09, 1.4962e-09, 6.6569e-09, 3.8163e-09, -3.8108e-08, -5.0815e-09,
      2.6798e-08, 8.5633e-09, 1.1487e-08, -2.0781e-08, -3.4425e-08, 1.2433e-08, -1.1517e-08, 4.6229e-09, 6.9465e-09,
      4.3327e-09, -5.8067e-10, -2.7075e-09, 1.688e-09, -1.1919e-08, -3.8757e-08, 1.6114e-08, 1.5055e-08, -2.1762e-09,
      -3.9646e-09, 3.2956e-09, 1.6803e-08, -1.5951e-08, -7.645e-09, -1.1351e-10, -3.1529e-10, -2.2281e-11, 1.8125e-09,
      5.5411e-09, 5.6255e-09, 1.3453e-09, 2.0653e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.55626, -0.12817, 0.11315,
      0.072086, 0.022937, -0.83577, 0.27432, 0.030762, 0.00094669, 0.59114, -0.035322, 0.00044399, -0.15465, -0.00055148,
      -0.0034016, -0.22689, -6.8869e-05, -0.05803, -0.0013067, 0.21779, 0.00076518, 0.32909, -0.0015594, 0.13357,
      0.030757, 0.090081, -0.002994, -0.11052, 0.0014978, 0.88161, -0.001689, -3.3685, 0.0039932, 0.91481, -0.0016025,
      0.79722, -0.0010513, 0.0, 0.0]
    - [-1.8847e-08, 3.2394e-09, -2.7068e-08, -6.8279e-09, 8.2037e-10, 1.5622e-10, -1.6997e-08, 7.0809e-08, 2.0291e-09,
      -3.397e-10, 2.243e-10, 2.3551e-11, -2.6887e-08, -1.6049e-08, 2.9196e-09, -9.3538e-10, -1.9189e-12, -1.4832e-11,
      -1.3667e-08, -7.5023e-10, 1.5564e-09, -6.1203e-11, 7.0876e-12, 0.0, -2.6151e-10, 1.9446e-09, 1.6309e-10, -3.0645e-12,
      0.0, 0.0, -1.9877e-09, 3.523e-11, 1.0642e-11, 0.0, 0.0, 0.0, -1.3789e-10, -2.7171e-11, 0.0, 0.0, 0.0, 0.0,
      2.8376e-08, -1.9648e-09, 4.4778e-08, 1.0403e-08, -1.3813e-09, -1.4358e-10, 2.2576e-08, -1.3703e-07, -5.9534e-09,
      -2.7155e-09, 4.0287e-11, -5.945e-11, 5.7085e-08, 2.8547e-08, 4.6938e-09, -1.0569e-09, 2.5564e-10, 0.0, 3.1999e-08,
      -3.2789e-09, 1.1575e-09, -3.0935e-10, 0.0, 0.0, -3.1203e-09, -1.2832e-09, 1.3009e-10, 0.0, 0.0, 0.0, -1.2301e-09,
      2.1511e-10, 0.0, 0.0, 0.0, 0.0, -1.3026e-09, 0.0, 0.0, 0.0, 0.0, 0.0, -2.9359e-08, 1.9466e-09, -3.22e-08,
      -6.0062e-09, 8.8084e-10, 3.1132e-11, -2.5684e-08, 7.8228e-08, 1.2514e-09, 5.0269e-10, 9.9097e-11, 0.0, -3.4893e-08,
      -2.4392e-08, 2.5615e-09, -1.0417e-09, 0.0, 0.0, -2.2847e-08, 1.839e-10, 6.3271e-10, 0.0, 0.0, 0.0, -7.2964e-10,
      3.009e-09, 0.0, 0.0, 0.0, 0.0, -2.1377e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.1235e-08, -8.8147e-09, 1.5927e-08,
      2.9055e-09, -1.7492e-10, 7.6907e-09, -2.91e-08, -4.1696e-09, 1.686e-09, 0.0, 1.2805e-08, 9.1418e-09, -3.2963e-10,
      0.0, 0.0, 1.1911e-08, 6.5111e-10, 0.0, 0.0, 0.0, -2.205e-09, 0.0, 0.0, 0.0, 0.0, -1.1129e-08, 4.2957e-09,
      -5.4414e-09, 1.8876e-09, -1.4934e-08, -1.9196e-09, -2.2163e-09, 0.0, -6.2063e-09, -5.551e-09, 0.0, 0.0, -1.125e-08,
      0.0, 0.0, 0.0, -1.4712e-09, 1.6738e-09, -3.4044e-09, -3.7668e-09, 4.1488e-09, 0.0, -3.989e-09, 0.0, 0.0, -3.2697e-09,
      3.4856e-09, -5.7314e-09, 4.5662e-09, -3.2637e-09, -3.0967e-09, 9.7411e-09, -1.2336e-08, 1.5303e-08, -2.0971e-08,
      7.4871e-09, 8.1823e-09, -1.2491e-08, 1.9152e-08, -1.1813e-08, 5.1244e-08, -2.9479e-09, -7.5335e-09, 1.9526e-09,
      -1.8389e-09, -8.7538e-09, -3.3674e-08, -2.8797e-09, 5.2971e-11, -7.5394e-09, -4.0888e-08, 5.2685e-08, 6.8183e-08,
      -2.9453e-08, 1.0253e-08, 6.6128e-09, -2.0733e-08, 1.9985e-08, 4.4795e-08, 2.4021e-09, -3.513e-08, 2.9488e-09,
      1.679e-08, -3.3725e-09, 5.1569e-11, 9.1898e-10, 1.5721e-08, 9.8296e-11, -1.4982e-10, -2.7125e-10, -6.7064e-09,
      3.5964e-09, 2.0624e-10, -2.4868e-09, -6.1283e-09, 2.2838e-09, -2.6878e-09, 2.8706e-09, 6.093e-09, 2.217e-09,
      5.541e-09, -1.9945e-09, 2.8914e-10, 1.3548e-10, -5.2861e-11, -1.5101e-09, -2.5349e-09, -1.6481e-10, 3.8962e-09,
      -4.2437e-09, -5.0716e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.84937, 0.20862, 0.013129, -0.039384, 0.019486, -1.6284,
      -1.0256, -0.58344, 0.014287, 0.95735, 0.091463, -0.017517, -0.16918, 0.0039093, -0.0043034, -0.29868, 0.0074094,
      -0.034953, -0.00092775, 0.41343, -0.0087235, 0.24681, -0.00031888, 0.70634, -0.0058242, 0.39417, 0.00086002,
      -0.083225, 0.0045131, -0.36516, 0.00078937, -1.3461, 0.0017007, 0.56116, -3.0783e-05, 0.60716, -0.0013406,
      0.0, 0.0]
    - [3.8355e-08, -2.5442e-08, 3.1453e-09, 3.1397e-09, -1.9852e-10, 5.0641e-10, 8.1569e-08, -1.8892e-09, 5.1982e-09,
      -6.2185e-10, -1.1066e-09, 1.2602e-11, 3.3136e-08, -4.714e-09, 4.4753e-09, 2.8547e-10, -4.8835e-11, -4.5499e-13,
      -1.3267e-08, -7.8863e-09, 1.6147e-10, 2.3793e-10, 3.8461e-13, 0.0, -9.3265e-10, -4.0318e-09, -8.2196e-11,
      6.7573e-12, 0.0, 0.0, 3.1561e-10, 4.2379e-12, 7.9103e-12, 0.0, 0.0, 0.0, -8.4538e-11, -4.5403e-11, 0.0, 0.0,
      0.0, 0.0, -5.8455e-08, 5.143e-08, 1.5392e-08, -9.7564e-10, -6.9833e-10, 4.7033e-10, -1.3605e-07, 9.3401e-09,
      9.9146e-10, -8.3059e-10, -5.4871e-10, 5.9852e-11, -3.8361e-08, -2.5733e-09, 2.4067e-09, -8.9088e-11, 4.0145e-11,
      0.0, 3.1956e-08, 4.9336e-09, -6.1165e-10, -1.3158e-10, 0.0, 0.0, 5.6685e-09, 4.1768e-09, 1.1771e-11, 0.0,
      0.0, 0.0, -1.842e-09, 3.7739e-10, 0.0, 0.0, 0.0, 0.0, -9.0593e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 4.4451e-08, -2.1896e-08,
      2.7593e-09, 3.6676e-09, -2.1323e-10, 6.4293e-10, 9.1698e-08, -1.7885e-09, 9.5867e-09, -5.9594e-12, -9.2539e-10,
      0.0, 3.6186e-08, 2.2824e-09, 3.3952e-09, 8.9793e-10, 0.0, 0.0, -1.6288e-08, -7.305e-09, -1.1856e-09, 0.0,
      0.0, 0.0, -1.3065e-09, -2.8679e-09, 0.0, 0.0, 0.0, 0.0, 1.8923e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -2.3307e-08,
      2.7264e-08, 5.1543e-09, -8.7464e-11, -4.4459e-10, -5.4013e-08, -7.9593e-09, 6.7081e-09, 8.2718e-11, 0.0, -9.1168e-09,
      2.0733e-09, 3.2826e-09, 0.0, 0.0, 1.4788e-08, -2.4146e-09, 0.0, 0.0, 0.0, 2.8797e-09, 0.0, 0.0, 0.0, 0.0,
      6.7312e-09, 1.4038e-10, -1.4115e-09, -1.9999e-10, 1.402e-08, 8.2043e-09, 6.4822e-10, 0.0, 8.8031e-11, 6.4285e-09,
      0.0, 0.0, -4.4647e-09, 0.0, 0.0, 0.0, 1.3858e-09, -1.2151e-09, -9.838e-10, 5.4504e-09, 1.1476e-09, 0.0, 1.9426e-09,
      0.0, 0.0, 4.1395e-09, -2.3821e-09, 8.8671e-09, -3.614e-09, 2.3498e-09, 3.6756e-09, -1.549e-08, 9.0725e-09,
      -2.8043e-08, 2.3074e-08, -8.3517e-09, -1.3426e-08, 2.8473e-08, -1.3713e-08, 3.5456e-08, -6.7522e-08, 1.3397e-08,
      2.6003e-08, -1.0437e-08, 2.7036e-10, -6.7652e-10, 4.1346e-08, -3.8807e-09, -1.243e-08, -4.0718e-09, 2.6341e-08,
      -2.2624e-08, -5.9886e-09, -6.9496e-09, 3.4872e-08, 1.7903e-09, 1.6495e-08, -3.3647e-08, -3.8812e-08, 1.9543e-08,
      -2.1082e-08, -2.5588e-09, -5.4917e-09, 1.2235e-08, 1.6616e-08, -9.8289e-09, 1.9562e-08, 4.5995e-12, 2.1511e-10,
      -7.722e-09, -9.7307e-09, -3.2886e-09, -6.6663e-09, 1.4514e-09, -1.9798e-09, 7.1128e-09, 2.4396e-09, 1.8427e-09,
      4.2374e-09, 1.1285e-09, 4.3541e-10, 1.769e-11, -2.3919e-09, 2.7807e-09, -2.7412e-10, -1.3417e-09, 2.8964e-10,
      4.7333e-10, 4.932e-09, -1.0863e-09, -2.8213e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.062886, 0.24288, 0.063724,
      -0.056366, 0.030871, -0.17239, -0.731, -0.52669, 0.017685, -0.11575, 0.04763, -0.020834, 0.0093608, 0.002673,
      0.00063182, 0.077169, 0.0050722, -0.05089, -0.00053019, -0.27399, -0.0067416, 0.2288, 0.0001833, 0.081275,
      -0.017006, -0.26318, 0.0005574, 0.2414, 0.007659, 0.010361, 0.0012802, -0.17796, 0.00025032, -0.01342, 0.00071407,
      0.081234, -0.0024533, 0.0, 0.0]
    - [-3.6165e-08, 8.5208e-08, 3.6719e-08, 4.6357e-09, -3.8048e-10, 4.1464e-10, -1.281e-07, -2.3479e-08, 1.4873e-08,
      -1.0854e-09, -1.2625e-09, 4.0439e-11, 2.346e-08, 3.1202e-09, 5.7406e-09, -1.003e-10, -5.7524e-11, 2.2349e-12,
      -1.426e-08, -8.213e-10, 1.1207e-09, 3.2442e-11, -1.4898e-11, 0.0, 3.3941e-09, -1.3716e-09, -7.2544e-11, 1.3777e-11,
      0.0, 0.0, 7.9873e-11, -2.6366e-10, 1.5942e-12, 0.0, 0.0, 0.0, -6.7188e-12, -5.8989e-12, 0.0, 0.0, 0.0, 0.0,
      7.7834e-08, -1.5345e-07, -5.939e-08, -6.0952e-09, -8.9848e-10, 4.7525e-10, 2.5762e-07, 1.8862e-08, -2.5099e-10,
      -2.4722e-10, -3.3772e-10, 9.744e-11, -4.0542e-08, -5.1096e-09, 6.0957e-09, -2.2411e-11, -4.5376e-11, 0.0,
      2.1401e-08, -6.5747e-09, 1.1044e-09, 3.1288e-11, 0.0, 0.0, -8.4688e-09, -8.7255e-10, -1.0295e-10, 0.0, 0.0,
      0.0, 3.891e-10, -3.814e-10, 0.0, 0.0, 0.0, 0.0, 3.6235e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -4.7133e-08, 1.0446e-07,
      4.4312e-08, 6.5961e-09, -6.7393e-10, 6.2387e-10, -1.6257e-07, -3.1573e-08, 1.5628e-08, -1.4781e-09, -9.1456e-10,
      0.0, 2.6582e-08, -5.0986e-10, 5.3179e-09, 2.1773e-10, 0.0, 0.0, -2.041e-08, -6.9479e-10, 1.6269e-10, 0.0,
      0.0, 0.0, 3.7884e-09, -9.0788e-10, 0.0, 0.0, 0.0, 0.0, -5.8438e-11, 0.0, 0.0, 0.0, 0.0, 0.0, 2.8834e-08, -5.3551e-08,
      -1.4736e-08, -2.1716e-09, 1.2096e-10, 9.2562e-08, -7.0416e-10, 2.1885e-09, -1.0499e-10, 0.0, -7.5839e-09,
      -5.3139e-09, 3.403e-09, 0.0, 0.0, 9.3906e-09, -4.9334e-09, 0.0, 0.0, 0.0, -2.4964e-09, 0.0, 0.0, 0.0, 0.0,
      -1.2432e-08, 1.7437e-08, 7.4028e-09, 4.8122e-10, -3.9116e-08, 1.0543e-08, -4.8115e-09, 0.0, -3.3412e-09, -2.3983e-09,
      0.0, 0.0, -7.9566e-09, 0.0, 0.0, 0.0, -2.0839e-09, 5.4001e-09, 4.5774e-09, -1.076e-08, 7.4373e-09, 0.0, -6.9916e-10,
      0.0, 0.0, -5.0537e-09, 6.9155e-09, -1.2966e-08, 9.0849e-09, -1.9052e-09, -3.293e-11, 1.6137e-08, -1.7252e-08,
      2.9192e-08, -3.3002e-08, 6.8957e-09, 2.6e-10, -2.1806e-08, 8.5516e-09, -4.1166e-09, 5.3483e-08, -1.1864e-08,
      -3.6525e-09, 2.0596e-09, 1.111e-08, -2.8598e-08, -8.3449e-09, 1.6045e-09, 4.8422e-09, 1.1547e-08, 2.8926e-09,
      2.0e-08, -6.4445e-08, 2.3543e-08, 6.2786e-09, 1.2767e-08, -6.3299e-09, 5.666e-09, -5.4653e-08, 2.5254e-08,
      -2.8019e-08, 1.0121e-11, -3.6141e-08, 5.5235e-08, 2.61e-08, -1.389e-08, 1.5603e-08, 2.1718e-09, 5.8013e-09,
      -9.0249e-09, -7.6419e-09, 4.739e-10, -7.6458e-09, -1.0479e-11, 1.0882e-08, -2.4487e-09, 1.0594e-08, -4.9679e-09,
      7.8873e-09, -6.4491e-09, -1.4754e-08, 1.3112e-08, 7.9225e-09, 2.7369e-09, -2.5832e-10, 4.2996e-09, 1.0157e-08,
      -1.4702e-08, -1.0401e-08, 7.9569e-10, -1.2834e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.034852, 0.23903, -0.057514,
      -0.078617, -0.013358, 0.041053, -0.54117, -0.026772, 0.0010184, -0.078708, 0.069019, -0.0044995, 0.0097048,
      0.0020387, -2.2889e-05, -0.08635, 0.0028414, 0.18922, -0.00029603, 0.17509, 0.0003187, -0.42407, 0.00093634,
      -0.34806, -0.06291, -0.20381, 0.002076, 0.77504, 0.0027809, 0.25016, 0.0012602, 0.36226, 0.00027864, -1.1053,
      0.0022677, 0.63566, -0.0021036, 0.0, 0.0]
    - [1.3989e-08, 3.2976e-08, -1.1239e-08, -1.0743e-10, 2.7329e-11, 2.2342e-11, 3.7201e-08, -1.578e-08, -3.5997e-09,
      2.5547e-10, 4.7544e-12, -1.8473e-11, 7.633e-09, 6.1367e-09, 8.4779e-11, 2.7418e-10, 8.0626e-11, -2.0858e-12,
      -4.5789e-09, -3.3142e-09, -3.6691e-10, -1.2591e-10, 3.9872e-12, 0.0, -4.4192e-10, -3.543e-10, 1.0498e-10,
      2.0817e-12, 0.0, 0.0, -7.7885e-12, -2.5982e-10, -3.1001e-12, 0.0, 0.0, 0.0, 4.5678e-11, 2.6429e-11, 0.0, 0.0,
      0.0, 0.0, -2.4886e-08, -5.96e-08, 2.3118e-08, 1.2098e-09, 6.7427e-11, -1.1702e-11, -6.0772e-08, 3.3237e-08,
      5.836e-09, 8.907e-10, -6.4802e-11, -1.8024e-12, -9.058e-09, -9.9635e-09, -1.2289e-09, 1.1828e-10, 1.0459e-11,
      0.0, 1.0706e-08, 5.9885e-09, -5.2329e-10, -5.1428e-11, 0.0, 0.0, 1.6503e-09, 8.8275e-10, 3.1319e-11, 0.0,
      0.0, 0.0, -4.6784e-10, 1.4981e-10, 0.0, 0.0, 0.0, 0.0, -3.0368e-10, 0.0, 0.0, 0.0, 0.0, 0.0, 1.8466e-08, 4.4341e-08,
      -1.3167e-08, -6.5798e-10, 1.0967e-11, 1.2292e-11, 3.4201e-08, -2.0059e-08, -3.0958e-09, 1.8103e-10, -4.1354e-11,
      0.0, 8.0463e-09, 7.4343e-09, 4.7431e-11, 2.301e-10, 0.0, 0.0, -5.0832e-09, -3.4027e-09, -2.8032e-10, 0.0,
      0.0, 0.0, -4.565e-10, -4.5162e-10, 0.0, 0.0, 0.0, 0.0, -2.3506e-11, 0.0, 0.0, 0.0, 0.0, 0.0, -1.1224e-08,
      -2.3002e-08, 6.3366e-09, 6.386e-10, -1.0658e-10, -9.9138e-09, 1.4084e-08, 1.3396e-09, -3.0219e-10, 0.0, -3.4271e-09,
      9.9402e-10, -2.145e-11, 0.0, 0.0, 2.9051e-09, 1.4354e-09, 0.0, 0.0, 0.0, 6.5247e-10, 0.0, 0.0, 0.0, 0.0, 4.6828e-09,
      7.3064e-09, -1.1708e-09, -4.5846e-10, -4.5371e-10, -4.2593e-09, 2.1952e-09, 0.0, 8.9201e-10, -1.9014e-09,
      0.0, 0.0, 3.4705e-10, 0.0, 0.0, 0.0, 3.027e-10, 2.7311e-10, -1.2802e-09, 1.9682e-09, -1.769e-09, 0.0, 7.7183e-10,
      0.0, 0.0, 3.9763e-10, -1.0115e-09, 3.1108e-09, -8.0384e-10, 6.696e-10, -4.995e-10, -9.3502e-10, 3.9551e-09,
      -7.5718e-09, 2.7164e-09, -1.7858e-09, 1.2205e-09, 1.8442e-09, -6.5793e-10, -3.5965e-09, -6.6533e-09, 1.3388e-09,
      4.211e-10, -1.3845e-09, -8.485e-09, 1.6012e-08, 4.7809e-09, 8.2063e-10, -2.8573e-09, -5.1309e-09, -5.7444e-09,
      1.7273e-09, 1.714e-08, -6.2219e-09, 2.6895e-09, -3.3868e-09, 7.057e-09, -2.092e-10, 2.4039e-09, -4.0337e-09,
      1.4929e-08, 4.8685e-09, 2.8212e-08, -3.5682e-08, -2.3911e-08, 1.1266e-08, -1.577e-09, 4.0159e-09, 1.1966e-08,
      -1.0406e-08, -1.1684e-09, -4.9929e-09, -8.2454e-10, 4.915e-09, 6.5922e-09, -1.9808e-08, -8.3642e-09, 7.033e-10,
      -1.2148e-09, -1.8341e-08, -5.9896e-08, 6.8688e-08, 3.2747e-08, 7.1702e-10, -1.8789e-10, 1.2507e-08, 4.4823e-08,
      -4.5442e-08, -2.3971e-08, 4.2577e-10, 1.0822e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.48425, -0.074378, -0.017579,
      0.0067648, -0.015388, -0.72396, 0.25953, 0.10234, 0.0017952, 0.58122, 0.015249, 0.0001212, -0.13356, 0.00032276,
      -0.0023915, -0.14512, 0.0004893, -0.056496, 0.00073932, -0.0027801, -0.0015514, 0.34099, -0.00053076, 0.144,
      0.01567, 0.24853, -0.0011327, -0.24719, -0.0021343, 0.65837, -0.00091979, -0.068963, -0.00028857, -3.1155,
      0.0034856, 2.8941, -0.0024915, 0.0, 0.0]
    - [-2.249e-08, 8.8207e-09, -1.2323e-08, -2.5963e-09, 4.4805e-10, -3.8593e-10, -2.0248e-08, 1.0721e-07, -4.0437e-09,
      3.0696e-09, 6.9531e-10, 3.3658e-11, 1.3175e-09, -3.2171e-09, -6.368e-09, 1.9309e-10, -1.8622e-10, 1.949e-11,
      9.3369e-10, 1.4535e-08, -1.0273e-09, 7.246e-11, -6.5174e-12, 0.0, -3.1159e-09, 5.5456e-09, 3.7631e-10, 2.9264e-11,
      0.0, 0.0, 1.5789e-09, -7.918e-10, -2.7501e-11, 0.0, 0.0, 0.0, 2.9126e-10, 1.0091e-10, 0.0, 0.0, 0.0, 0.0,
      4.9203e-08, -4.6278e-09, 6.7091e-09, 5.1084e-09, -3.3269e-10, -2.7035e-10, 5.6527e-08, -1.3464e-07, -1.545e-08,
      5.0951e-10, -7.4939e-10, 4.2394e-11, -3.8442e-09, 5.2648e-08, -3.5275e-09, 3.4371e-09, -1.5064e-10, 0.0, -1.5582e-09,
      2.2916e-08, -4.1972e-09, -2.8877e-11, 0.0, 0.0, 6.5859e-09, 8.4412e-09, 9.9492e-11, 0.0, 0.0, 0.0, -9.9473e-10,
      7.0988e-10, 0.0, 0.0, 0.0, 0.0, 6.734e-10, 0.0, 0.0, 0.0, 0.0, 0.0, -3.2721e-08, 2.7797e-08, -1.5986e-08,
      -1.7871e-09, 5.3069e-10, -4.3756e-10, -3.1277e-08, 1.3777e-07, -7.5513e-09, 3.471e-09, 4.087e-10, 0.0, 2.2547e-09,
      1.3152e-08, -7.6327e-09, 3.473e-10, 0.0, 0.0, 2.9575e-09, 1.5537e-08, -1.9906e-09, 0.0, 0.0, 0.0, -3.2931e-09,
      7.4963e-09, 0.0, 0.0, 0.0, 0.0, 1.4871e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 1.7197e-08, 5.5457e-09, 2.6107e-09, 6.8264e-10,
      -7.4727e-11, 1.5703e-08, -2.5418e-08, -4.8299e-09, 1.4568e-09, 0.0, 1.7066e-10, 2.7602e-08, -1.8577e-09, 0.0,
      0.0, -2.6782e-10, 1.1739e-08, 0.0, 0.0, 0.0, 2.7769e-09, 0.0, 0.0, 0.0, 0.0, -1.1347e-08, 2.0952e-08, -3.9039e-09,
      1.1722e-09, -1.1127e-08, 3.48e-08, -1.9809e-09, 0.0, -2.1873e-10, 1.0754e-08, 0.0, 0.0, 1.4058e-09, 0.0, 0.0,
      0.0, -1.5333e-09, 4.2275e-09, -1.5597e-09, -2.7724e-09, 1.8244e-08, 0.0, 3.1684e-12, 0.0, 0.0, -3.3646e-09,
      5.8849e-09, -3.8434e-09, 1.1943e-08, -2.0913e-10, 2.2432e-09, 1.0012e-08, -1.4202e-08, 1.0263e-08, -2.819e-08,
      1.3768e-09, -7.5728e-09, -1.2602e-08, 1.0728e-08, -9.8614e-09, 1.4505e-08, -4.6979e-09, 2.1329e-08, 1.4446e-09,
      2.9228e-09, -9.6399e-10, 1.3553e-08, 3.7928e-09, -1.5888e-08, 4.371e-10, 1.1418e-09, 8.7629e-09, 1.9262e-08,
      -1.1868e-08, 3.0462e-08, 4.5346e-09, -1.1427e-09, -3.9028e-09, -1.0318e-08, 4.3564e-09, -8.6958e-09, 2.6595e-09,
      3.1859e-09, 2.9011e-09, -6.4607e-09, -4.5848e-10, 1.6665e-08, -2.7609e-10, -4.3956e-09, -1.794e-10, -8.8159e-09,
      -4.2376e-09, -2.4617e-09, -8.2884e-10, -4.7182e-09, 2.8396e-09, -4.0975e-09, 3.0268e-09, 3.1994e-09, 1.3488e-09,
      3.9781e-09, 1.4427e-09, 1.2518e-09, 3.2629e-09, -1.0408e-09, -1.3957e-09, 1.1572e-09, -3.5619e-09, 8.1033e-09,
      -2.8107e-09, -1.7427e-09, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.13113, -0.16834, -0.27302, -0.037832, -0.15592,
      0.47808, 1.1127, 0.82787, 0.0015683, 0.19176, -0.048877, 0.013662, -0.0096586, -0.00077345, -0.00049236, -0.059611,
      -0.00042625, 0.10182, 0.0030575, -0.090471, -0.011497, 0.058746, 0.0019689, 0.054275, 0.058134, -0.040275,
      0.0035889, -0.12129, -0.0015667, -0.03158, 0.00030072, -0.17566, -0.00079298, 0.32377, -0.001204, -0.16689,
      -0.00060334, 0.0, 0.0]
digest: sha256:f3b1f3cfd6e7dd084393e241cf732a0db80392d3df6bea188850f468a0d84292
